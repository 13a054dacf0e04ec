<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent: its managed versions, Jackson's among them, would reach every importer. -->
  <groupId>dev.sealant</groupId>
  <artifactId>sealant-bom</artifactId>
  <version>0.2.0</version>
  <packaging>pom</packaging>

  <name>Sealant BOM</name>
  <description>The versions of Sealant's artifacts.</description>
  <inceptionYear>2026</inceptionYear>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.sealant</groupId>
        <artifactId>sealant-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.sealant</groupId>
        <artifactId>sealant-jackson</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.sealant</groupId>
        <artifactId>sealant-jackson3</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.sealant</groupId>
        <artifactId>sealant-schema</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.sealant</groupId>
        <artifactId>sealant-processor</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.sealant</groupId>
        <artifactId>sealant-kafka</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.sealant</groupId>
        <artifactId>sealant-spring-boot</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.sealant</groupId>
        <artifactId>sealant-generator</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.sealant</groupId>
        <artifactId>sealant-cli</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <!-- Lets "mvn spotless:apply" pass through this module, which has no code. -->
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
  </build>
</project>
