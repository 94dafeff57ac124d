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

  <artifactId>lissom-language</artifactId>
  <name>Lissom language tools</name>
  <description>Rewrites Lissom's extensions as plain Svelte, and checks types.</description>

  <properties>
    <module.name>dev.lissom.language</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.lissom</groupId>
      <artifactId>lissom-compiler</artifactId>
    </dependency>
    <!-- Only checking types needs it, and whoever does that has it already. -->
    <dependency>
      <groupId>dev.lissom</groupId>
      <artifactId>lissom-build</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>
