<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.lissom</groupId>
    <artifactId>lissom-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>lissom-toolchain</artifactId>
  <name>Lissom toolchain</name>
  <description>The official Svelte runtime, embedded.</description>

  <build>
    <resources>
      <!-- It pins the version of everything embedded, and is where the code reads them. -->
      <resource>
        <directory>${project.basedir}</directory>
        <targetPath>dev/lissom/toolchain</targetPath>
        <includes>
          <include>package.json</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>npm-ci</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>npm</executable>
              <commandlineArgs>ci --prefer-offline --no-audit --no-fund --loglevel=error</commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <id>runtime</id>
            <phase>process-resources</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/assembly/runtime.xml</descriptor>
              </descriptors>
              <outputDirectory>${project.build.outputDirectory}/dev/lissom/toolchain</outputDirectory>
              <finalName>runtime</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
