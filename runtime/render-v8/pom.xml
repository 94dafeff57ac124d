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

  <artifactId>lissom-render-v8</artifactId>
  <name>Lissom renderer on V8</name>
  <description>Makes the renderer use V8 instead of GraalJS.</description>

  <properties>
    <module.name>dev.lissom.renderv8</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.lissom</groupId>
      <artifactId>lissom-render</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.lissom</groupId>
      <artifactId>lissom-engine-v8</artifactId>
    </dependency>
    <!-- Lissom has a copy of its own, but an app may have come to use this one. -->
    <dependency>
      <groupId>com.caoccao.javet</groupId>
      <artifactId>javet</artifactId>
      <version>${javet.version}</version>
    </dependency>
  </dependencies>
</project>
