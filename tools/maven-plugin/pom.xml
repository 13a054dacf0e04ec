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

  <artifactId>sealant-maven-plugin</artifactId>
  <packaging>maven-plugin</packaging>
  <name>Sealant Maven plugin</name>
  <description>Exports and checks schemas in a build.</description>

  <prerequisites>
    <maven>3.8.1</maven>
  </prerequisites>

  <properties>
    <plugin-tools.version>3.15.2</plugin-tools.version>
    <!-- The real builds get a repository of their own, so that nothing is installed in the user's. -->
    <builds.repository>${project.build.directory}/builds-repository</builds.repository>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.sealant</groupId>
      <artifactId>sealant-schema</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- For schemas in YAML. -->
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.sealant</groupId>
      <artifactId>sealant-generator</artifactId>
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
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-plugin-api</artifactId>
      <version>3.8.7</version>
      <scope>provided</scope>
    </dependency>
    <!-- For MavenProject alone. -->
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-core</artifactId>
      <version>3.8.7</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.maven.plugin-tools</groupId>
      <artifactId>maven-plugin-annotations</artifactId>
      <version>${plugin-tools.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-plugin-plugin</artifactId>
        <version>${plugin-tools.version}</version>
        <configuration>
          <goalPrefix>sealant</goalPrefix>
          <extractors>
            <extractor>java-annotations</extractor>
          </extractors>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <version>3.9.1</version>
        <executions>
          <execution>
            <goals>
              <goal>install</goal>
            </goals>
            <configuration>
              <localRepositoryPath>${builds.repository}</localRepositoryPath>
              <skipInstallation>${skipTests}</skipInstallation>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.4</version>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
            <configuration>
              <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
              <systemPropertyVariables>
                <sealant.root>${maven.multiModuleProjectDirectory}</sealant.root>
                <maven.home>${maven.home}</maven.home>
                <builds.repository>${builds.repository}</builds.repository>
                <user.repository>${settings.localRepository}</user.repository>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
