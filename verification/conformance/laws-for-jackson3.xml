<?xml version="1.0" encoding="UTF-8"?>
<!--
  Copies the laws and their models into the package dev.sealant.conformance.jackson3, with Jackson 3's
  names. The generators and the judges are shared. The POM gives "to", the folder of that package.
-->
<project name="laws-for-jackson3" default="copy-laws">
  <import file="../../integrations/jackson3/from-jackson2.xml"/>
  <property name="examples" location="../../examples/src/main/java/dev/sealant"/>

  <filterchain id="packages">
    <tokenfilter>
      <replaceregex flags="g" pattern="\bdev\.sealant\.conformance\b(?!\.(generate|judge)\b)" replace="dev.sealant.conformance.jackson3"/>
      <replacestring from="dev.sealant.examples" to="dev.sealant.conformance.jackson3.examples"/>
    </tokenfilter>
  </filterchain>

  <target name="copy-laws">
    <delete dir="${to}" quiet="true"/>
    <copy todir="${to}" encoding="UTF-8" preservelastmodified="true">
      <fileset dir="src/test/java/dev/sealant/conformance">
        <include name="RoundTripTest.java"/>
        <include name="AgreementTest.java"/>
        <include name="KeyOrderTest.java"/>
        <include name="LinearityTest.java"/>
        <include name="NoSurprisesTest.java"/>
        <include name="BigModelTest.java"/>
        <include name="*LawTest.java"/>
        <include name="settings/**"/>
        <include name="zoo/**"/>
        <!-- This one differs by more than names, so it is written for each Jackson. -->
        <exclude name="settings/Extensions.java"/>
      </fileset>
      <fileset dir="${examples}" includes="examples/**" excludes="examples/catalogue/Corpus.java"/>
      <filterchain refid="renames"/>
      <filterchain refid="packages"/>
    </copy>
    <!-- This class only finds files, so it stays on Jackson 2. -->
    <copy todir="${to}" encoding="UTF-8" preservelastmodified="true">
      <fileset dir="${examples}" includes="examples/catalogue/Corpus.java"/>
      <filterchain refid="packages"/>
    </copy>
  </target>
</project>
