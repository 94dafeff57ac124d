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

  <artifactId>lissom-engine-v8</artifactId>
  <name>Lissom engine on V8</name>
  <description>V8, with its locale data, in place of GraalJS.</description>

  <properties>
    <module.name>dev.lissom.enginev8</module.name>
    <!-- The release of ICU that Javet's V8 is built with. -->
    <icu.version>77.1</icu.version>
    <!-- Every package here is internal, and a release still needs a Javadoc jar. -->
    <javadoc.hidden>none</javadoc.hidden>
    <doclint>none</doclint>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.lissom</groupId>
      <artifactId>lissom-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>com.caoccao.javet</groupId>
      <artifactId>javet</artifactId>
      <version>${javet.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.caoccao.javet</groupId>
      <artifactId>javet-v8-linux-x86_64-i18n</artifactId>
      <version>${javet.version}</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <!-- A copy of its own, since the app may use another Javet, or the same with other flags. -->
          <execution>
            <id>embed-javet</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <artifact>com.caoccao.javet:javet:${javet.version}</artifact>
              <outputDirectory>${project.build.outputDirectory}/dev/lissom/enginev8/internal</outputDirectory>
            </configuration>
          </execution>
          <execution>
            <id>unpack-icu4j</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifact>com.ibm.icu:icu4j:${icu.version}</artifact>
              <includes>com/ibm/icu/impl/data/icudata/**</includes>
              <outputDirectory>${project.build.directory}/icu4j</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>pack-icu-data</id>
            <phase>process-resources</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>node</executable>
              <arguments>
                <argument>icu/pack.mjs</argument>
                <argument>${icu.version}</argument>
                <argument>${project.build.directory}/icu4j/com/ibm/icu/impl/data/icudata</argument>
                <argument>${project.build.outputDirectory}/dev/lissom/enginev8/internal</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
