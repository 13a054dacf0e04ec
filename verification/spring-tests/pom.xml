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

  <artifactId>sealant-spring-tests</artifactId>
  <packaging>pom</packaging>
  <name>Sealant tests on Spring Boot</name>
  <description>One suite against started servers, for each line of Spring Boot and each web stack.</description>

  <modules>
    <module>boot3</module>
    <module>boot4</module>
  </modules>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <lombok.version>1.18.48</lombok.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.sealant</groupId>
      <artifactId>sealant-spring-boot</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.sealant</groupId>
      <artifactId>sealant-spring-example</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>2.0.8</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.projectlombok</groupId>
      <artifactId>lombok</artifactId>
      <version>${lombok.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <!-- Beside the shared suite, each line of Boot has the few classes that differ. -->
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>build-helper-maven-plugin</artifactId>
          <version>3.6.1</version>
          <executions>
            <execution>
              <goals>
                <goal>add-test-source</goal>
              </goals>
              <configuration>
                <sources>
                  <source>src/test/java</source>
                </sources>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <configuration>
            <annotationProcessorPaths combine.children="append">
              <path>
                <groupId>org.projectlombok</groupId>
                <artifactId>lombok</artifactId>
                <version>${lombok.version}</version>
              </path>
            </annotationProcessorPaths>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <executions>
            <!-- Web MVC on Tomcat, with nothing of WebFlux on the class path. -->
            <execution>
              <id>default-test</id>
              <goals>
                <goal>test</goal>
              </goals>
              <configuration>
                <reportNameSuffix>mvc</reportNameSuffix>
                <excludes>
                  <exclude>**/Reactive*</exclude>
                </excludes>
                <classpathDependencyExcludes>
                  <exclude>*:*webflux*</exclude>
                  <exclude>*:*reactor*</exclude>
                  <exclude>io.netty:*</exclude>
                </classpathDependencyExcludes>
              </configuration>
            </execution>
            <!-- WebFlux on Netty, with nothing of Web MVC on the class path. -->
            <execution>
              <id>webflux</id>
              <goals>
                <goal>test</goal>
              </goals>
              <configuration>
                <reportNameSuffix>webflux</reportNameSuffix>
                <excludes>
                  <exclude>**/Mvc*</exclude>
                </excludes>
                <classpathDependencyExcludes>
                  <exclude>*:*webmvc*</exclude>
                  <exclude>*:spring-boot-servlet</exclude>
                  <exclude>*:spring-boot-tomcat</exclude>
                  <exclude>*:tomcat-embed-core</exclude>
                  <exclude>*:tomcat-embed-websocket</exclude>
                </classpathDependencyExcludes>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
