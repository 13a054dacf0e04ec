<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.sealant</groupId>
    <artifactId>sealant-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>sealant-jackson3</artifactId>
  <name>Sealant for Jackson 3</name>
  <description>The adapter for Jackson 3.1 and later.</description>

  <properties>
    <jackson3.floor>3.1.8</jackson3.floor>
    <jackson2.sources>${project.basedir}/../../jackson-module/src</jackson2.sources>
    <generated.main>${project.build.directory}/generated-sources/renamed</generated.main>
    <generated.test>${project.build.directory}/generated-test-sources/renamed</generated.test>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.sealant</groupId>
      <artifactId>sealant-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson3.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.sealant</groupId>
      <artifactId>sealant-jackson</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>jakarta.validation</groupId>
      <artifactId>jakarta.validation-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.hibernate.validator</groupId>
      <artifactId>hibernate-validator</artifactId>
      <version>9.1.6.Final</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>tools.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-yaml</artifactId>
      <version>${jackson3.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>tools.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-xml</artifactId>
      <version>${jackson3.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>tools.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-cbor</artifactId>
      <version>${jackson3.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer-junit</artifactId>
      <version>0.30.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <testResources>
      <testResource>
        <directory>../../jackson-module/src/test/resources</directory>
      </testResource>
    </testResources>
    <plugins>
      <!-- The adapter and its suite are written once, for Jackson 2. Here they get Jackson 3's names. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>rename-adapter</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <ant antfile="from-jackson2.xml" dir="${project.basedir}">
                  <property name="from" value="${jackson2.sources}/main/java/dev/sealant/jackson"/>
                  <property name="includes" value="**/*.java"/>
                  <property name="to" value="${generated.main}/dev/sealant/jackson3"/>
                  <property name="byHand" value="${project.basedir}/src/main/java/dev/sealant/jackson3"/>
                </ant>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>rename-suite</id>
            <phase>generate-test-sources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <ant antfile="from-jackson2.xml" dir="${project.basedir}">
                  <property name="from" value="${jackson2.sources}/test/java/dev/sealant/jackson"/>
                  <property name="includes" value="suite/**/*.java"/>
                  <property name="to" value="${generated.test}/dev/sealant/jackson3"/>
                  <property name="byHand" value="${project.basedir}/src/test/java/dev/sealant/jackson3"/>
                </ant>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <id>add-adapter</id>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>${generated.main}</source>
              </sources>
            </configuration>
          </execution>
          <execution>
            <id>add-suite</id>
            <goals>
              <goal>add-test-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>${generated.test}</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The tests of bounds need a small heap. -->
          <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx256m</argLine>
          <systemPropertyVariables>
            <sealant.jackson.version>${jackson3.version}</sealant.jackson.version>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Runs the same classes again on the oldest Jackson that is supported. On unless -Dquick is given. -->
    <profile>
      <id>floor</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>floor</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <reportNameSuffix>floor</reportNameSuffix>
                  <!-- Jackson 2 is left out, since it would bring newer annotations. -->
                  <excludes>
                    <exclude>**/BothAdaptersTest.java</exclude>
                    <exclude>**/*$*</exclude>
                  </excludes>
                  <systemPropertyVariables>
                    <sealant.jackson.version>${jackson3.floor}</sealant.jackson.version>
                  </systemPropertyVariables>
                  <classpathDependencyExcludes>
                    <exclude>tools.jackson.*:*</exclude>
                    <exclude>com.fasterxml.jackson.*:*</exclude>
                    <exclude>org.snakeyaml:snakeyaml-engine</exclude>
                  </classpathDependencyExcludes>
                  <additionalClasspathDependencies>
                    <dependency>
                      <groupId>tools.jackson.dataformat</groupId>
                      <artifactId>jackson-dataformat-yaml</artifactId>
                      <version>${jackson3.floor}</version>
                    </dependency>
                    <dependency>
                      <groupId>tools.jackson.dataformat</groupId>
                      <artifactId>jackson-dataformat-xml</artifactId>
                      <version>${jackson3.floor}</version>
                    </dependency>
                    <dependency>
                      <groupId>tools.jackson.dataformat</groupId>
                      <artifactId>jackson-dataformat-cbor</artifactId>
                      <version>${jackson3.floor}</version>
                    </dependency>
                  </additionalClasspathDependencies>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
