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

  <artifactId>lissom-pages</artifactId>
  <name>Lissom pages</name>
  <description>Assembles Svelte pages for any Java web server.</description>

  <properties>
    <module.name>dev.lissom.pages</module.name>
    <!-- Every package here is internal, and a release still needs a Javadoc jar. -->
    <javadoc.hidden>none</javadoc.hidden>
    <doclint>none</doclint>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.lissom</groupId>
      <artifactId>lissom-render</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <!-- Used only where the app has brought it. -->
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>3.1.8</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
