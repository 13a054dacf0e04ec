<?xml version="1.0" encoding="UTF-8"?>
<!--
  Makes sources for Jackson 3 from sources for Jackson 2, by renaming. A POM gives it:

    from      the folder of Jackson 2 sources
    includes  the files in it to take
    to        the folder to generate into
    byHand    the folder that matches "to" in src; a file that is there is not generated
-->
<project name="from-jackson2" default="generate">
  <filterchain id="renames">
    <tokenfilter>
      <filetokenizer/>
      <!-- Packages. The annotations kept theirs. -->
      <replaceregex flags="g" pattern="\bdev\.sealant\.jackson\b" replace="dev.sealant.jackson3"/>
      <replaceregex flags="g" pattern="&quot;sealant-jackson&quot;" replace="&quot;sealant-jackson3&quot;"/>
      <replaceregex flags="g" pattern="\bcom\.fasterxml\.jackson\.(?!annotation\.)" replace="tools.jackson."/>
      <!-- Classes that moved. -->
      <replaceregex flags="g" pattern="\.core\.JsonFactory\b" replace=".core.json.JsonFactory"/>
      <replaceregex flags="g" pattern="\.deser\.(BeanDeserializer(Base)?|BuilderBasedDeserializer)\b" replace=".deser.bean.\1"/>
      <replaceregex flags="g" pattern="\.ser\.std\.BeanSerializerBase\b" replace=".ser.bean.BeanSerializerBase"/>
      <!-- Classes that were renamed. -->
      <replaceregex flags="g" pattern="JsonMappingException" replace="DatabindException"/>
      <replaceregex flags="g" pattern="JsonProcessingException" replace="JacksonException"/>
      <replaceregex flags="g" pattern="JsonDeserializer" replace="ValueDeserializer"/>
      <replaceregex flags="g" pattern="JsonSerializer" replace="ValueSerializer"/>
      <replaceregex flags="g" pattern="SerializerProvider" replace="SerializationContext"/>
      <replaceregex flags="g" pattern="\bBean(Des|S)erializerModifier" replace="Value\1erializerModifier"/>
      <replaceregex flags="g" pattern="StdDelegatingDeserializer" replace="StdConvertingDeserializer"/>
      <replaceregex flags="g" pattern="JsonStreamContext" replace="TokenStreamContext"/>
      <replaceregex flags="g" pattern="JsonLocation" replace="TokenStreamLocation"/>
      <replaceregex flags="g" pattern="(databind\.|extends )Module\b" replace="\1JacksonModule"/>
      <!-- A modifier's methods get a supplier of the description. -->
      <replaceregex flags="g" pattern="BeanDescription( \w+,\s+Value(Des|S)erializer&lt;\?> \w+\))" replace="BeanDescription.Supplier\1"/>
      <!-- Constants. -->
      <replaceregex flags="g" pattern="CANONICALIZE_FIELD_NAMES" replace="CANONICALIZE_PROPERTY_NAMES"/>
      <replaceregex flags="g" pattern="(JsonToken\.|ID_)FIELD_NAME" replace="\1PROPERTY_NAME"/>
      <replaceregex flags="g" pattern="\b(Des|S)erializationFeature\.((READ|WRITE)_(UNKNOWN_ENUM|ENUMS)_)" replace="tools.jackson.databind.cfg.EnumFeature.\2"/>
      <replaceregex flags="g" pattern="\bSerializationFeature\.(WRITE_DATES_)" replace="tools.jackson.databind.cfg.DateTimeFeature.\1"/>
      <!-- Methods. One with a common name is renamed only on a variable called parser or generator. -->
      <replaceregex flags="g" pattern="\baddBean(Des|S)erializerModifier" replace="add\1erializerModifier"/>
      <replaceregex flags="g" pattern="\.getProcessor\(" replace=".processor("/>
      <replaceregex flags="g" pattern="\bgetParsingContext\(" replace="streamReadContext("/>
      <replaceregex flags="g" pattern="\bgetReadCapabilities\(" replace="streamReadCapabilities("/>
      <replaceregex flags="g" pattern="\bgetOutputContext\(" replace="streamWriteContext("/>
      <replaceregex flags="g" pattern="\b(next|write)FieldName\(" replace="\1Name("/>
      <replaceregex flags="g" pattern="\bnextTextValue\(" replace="nextStringValue("/>
      <replaceregex flags="g" pattern="\bgetText(Characters|Offset|Length)\(" replace="getString\1("/>
      <replaceregex flags="g" pattern="\b(parser\s*)\.getText\(" replace="\1.getString("/>
      <replaceregex flags="g" pattern="\b(generator\s*)\.writeObject\(" replace="\1.writePOJO("/>
      <replaceregex flags="g" pattern="\.setSetterInfo\(" replace=".setNullHandling("/>
      <replaceregex flags="g" pattern="\.textNode\(" replace=".stringNode("/>
      <replaceregex flags="g" pattern="\.isContainerNode\(" replace=".isContainer("/>
      <!-- A parser's accessors throw nothing checked. -->
      <replaceregex flags="g" pattern="(public final \S+ (get\w+Value\w*|getNumberType\w*|readBinaryValue|isNaN)\([^)]*\))\s+throws IOException" replace="\1"/>
      <!-- Examples in Javadoc. -->
      <replaceregex flags="g" pattern="(\* .*)new ObjectMapper\(\)\.registerModule\((.*)\);" replace="\1JsonMapper.builder().addModule(\2).build();"/>
    </tokenfilter>
  </filterchain>

  <!-- Only what is out of date is touched, so that unchanged sources are not compiled again. -->
  <target name="generate">
    <mkdir dir="${to}"/>
    <delete>
      <fileset dir="${to}">
        <or>
          <not><present targetdir="${from}"/></not>
          <present targetdir="${byHand}"/>
        </or>
      </fileset>
    </delete>
    <dependset>
      <srcfilelist dir="${basedir}" files="from-jackson2.xml"/>
      <targetfileset dir="${to}"/>
    </dependset>
    <copy todir="${to}" encoding="UTF-8" granularity="0" includeemptydirs="false">
      <fileset dir="${from}" includes="${includes}">
        <not><present targetdir="${byHand}"/></not>
      </fileset>
      <filterchain refid="renames"/>
    </copy>
  </target>
</project>
