<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.example</groupId>
    <artifactId>shop</artifactId>
    <version>1</version>
  </parent>

  <artifactId>jobs</artifactId>

  <dependencyManagement>
    <dependencies>
      <!-- Older than the plugin's own, which must not get in its way. -->
      <dependency>
        <groupId>com.fasterxml.jackson</groupId>
        <artifactId>jackson-bom</artifactId>
        <version>2.18.11</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>dev.sealant</groupId>
      <artifactId>sealant-jackson</artifactId>
      <version>0.2.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.sealant</groupId>
        <artifactId>sealant-maven-plugin</artifactId>
        <version>0.2.0</version>
        <configuration>
          <mapper>com.example.Json#mapper</mapper>
          <exports>
            <export>
              <type>com.example.Job</type>
              <file>schemas/job.json</file>
              <baseline>released/job.json</baseline>
            </export>
            <export>
              <type>com.example.Job</type>
              <as>typescript</as>
              <file>web/job.ts</file>
            </export>
          </exports>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
