<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.splitflow</groupId>
    <artifactId>splitflow-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>splitflow-solvers-ojalgo</artifactId>
  <description>Backends on the LU decompositions of ojAlgo, and the non-strict optimum.</description>

  <properties>
    <module.name>org.splitflow.solvers.ojalgo</module.name>
    <!-- These tests compute for long enough to need the optimising compiler. -->
    <argLine>${tests.memory}</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.splitflow</groupId>
      <artifactId>splitflow-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
      <version>${ojalgo.version}</version>
    </dependency>
    <dependency>
      <groupId>org.splitflow</groupId>
      <artifactId>splitflow-core</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
