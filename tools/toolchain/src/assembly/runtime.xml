<?xml version="1.0" encoding="UTF-8"?>
<!-- Svelte without its compiler, and the packages that its runtime imports, with their licences. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>runtime</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>node_modules</directory>
      <outputDirectory>node_modules</outputDirectory>
      <!-- Fixed, so that the archive does not depend on the builder's umask. -->
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
      <includes>
        <include>svelte/**</include>
        <include>devalue/**</include>
        <include>esm-env/**</include>
      </includes>
      <excludes>
        <exclude>svelte/compiler/**</exclude>
        <exclude>svelte/compiler.d.ts</exclude>
        <exclude>svelte/src/compiler/**</exclude>
        <exclude>svelte/node_modules/**</exclude>
        <exclude>**/*.test.js</exclude>
        <exclude>*/README.md</exclude>
        <exclude>*/readme.md</exclude>
        <exclude>*/CHANGELOG.md</exclude>
      </excludes>
    </fileSet>
  </fileSets>
</assembly>
