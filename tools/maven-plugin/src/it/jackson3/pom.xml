<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.example</groupId>
    <artifactId>shop</artifactId>
    <version>1</version>
  </parent>

  <artifactId>parcels</artifactId>

  <dependencies>
    <dependency>
      <groupId>dev.sealant</groupId>
      <artifactId>sealant-jackson3</artifactId>
      <version>0.2.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.sealant</groupId>
        <artifactId>sealant-maven-plugin</artifactId>
        <configuration>
          <mapper>com.example.Json#MAPPER</mapper>
          <customTypes>
            <customType>
              <type>com.example.Parcel.Link</type>
              <schema>{"type": "string", "format": "uri"}</schema>
              <typeScript>string</typeScript>
            </customType>
          </customTypes>
          <exports>
            <export>
              <types>
                <type>List&lt;com.example.Parcel&gt;</type>
                <type>com.example.Parcel.Letter</type>
              </types>
              <as>openapi-3.0</as>
              <outputSchema>true</outputSchema>
              <title>Parcels</title>
              <apiVersion>${project.version}</apiVersion>
              <file>${project.build.outputDirectory}/openapi.json</file>
            </export>
          </exports>
        </configuration>
        <executions>
          <execution>
            <id>carrier</id>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <schema>src/main/schemas/carrier.yaml</schema>
              <packageName>com.example.carrier</packageName>
              <jackson>3</jackson>
              <only>
                <definition>tracking_event</definition>
              </only>
              <renames>
                <rename>tracking_event=Scan</rename>
              </renames>
            </configuration>
          </execution>
          <execution>
            <goals>
              <goal>export</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
