<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.lissom</groupId>
    <artifactId>lissom-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>lissom-maven-plugin</artifactId>
  <packaging>maven-plugin</packaging>
  <name>Lissom Maven plugin</name>
  <description>Builds Svelte pages into a jar, for the browser and the server, with no Node.</description>

  <prerequisites>
    <maven>3.8.1</maven>
  </prerequisites>

  <properties>
    <module.name>dev.lissom.maven</module.name>
    <maven-api.version>3.8.7</maven-api.version>
    <plugin-tools.version>3.16.0</plugin-tools.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.lissom</groupId>
      <artifactId>lissom-build</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.lissom</groupId>
      <artifactId>lissom-language</artifactId>
    </dependency>
    <!-- No goal calls it. Maven so resolves it, and `build` tells a running app where it lies. -->
    <dependency>
      <groupId>dev.lissom</groupId>
      <artifactId>lissom-dev</artifactId>
      <scope>runtime</scope>
    </dependency>
    <!-- In that app the dev server has a class loader of its own, where Jetty finds no logger. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-core</artifactId>
      <version>${maven-api.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-plugin-api</artifactId>
      <version>${maven-api.version}</version>
      <scope>provided</scope>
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
          <goalPrefix>lissom</goalPrefix>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
