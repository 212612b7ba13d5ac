<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.splitflow</groupId>
    <artifactId>splitflow-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>splitflow-solvers-ejml</artifactId>
  <description>Backends on the LU decompositions of EJML.</description>

  <properties>
    <module.name>org.splitflow.solvers.ejml</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.splitflow</groupId>
      <artifactId>splitflow-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
      <version>${ejml.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-dsparse</artifactId>
      <version>${ejml.version}</version>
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
