<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cqmohho</groupId>
    <artifactId>cqmohho-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>solver</artifactId>
  <name>cqmohho solver</name>

  <properties>
    <!-- The vector kernels run, and stop allocating, only under C2. -->
    <test.jvm>-XX:+TieredCompilation</test.jvm>
    <library.skip>false</library.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil-core</artifactId>
      <version>8.5.18</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
