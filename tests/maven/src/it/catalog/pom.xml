<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.example</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
  </parent>

  <artifactId>catalog</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.mvnpm</groupId>
      <artifactId>marked</artifactId>
      <version>17.0.5</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.lissom</groupId>
        <artifactId>lissom-maven-plugin</artifactId>
        <dependencies>
          <!-- It imports internmap, which only its own POM names. -->
          <dependency>
            <groupId>org.webjars.npm</groupId>
            <artifactId>d3-array</artifactId>
            <version>3.2.4</version>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>
