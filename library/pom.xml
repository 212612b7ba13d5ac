<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.splitflow</groupId>
    <artifactId>splitflow-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>splitflow</artifactId>
  <description>The one dependency that brings the algorithms, every backend and the datasets.</description>

  <properties>
    <module.name>org.splitflow</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.splitflow</groupId>
      <artifactId>splitflow-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.splitflow</groupId>
      <artifactId>splitflow-datasets</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.splitflow</groupId>
      <artifactId>splitflow-solvers-ejml</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.splitflow</groupId>
      <artifactId>splitflow-solvers-ojalgo</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.splitflow</groupId>
      <artifactId>splitflow-solvers-sparse</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.splitflow</groupId>
      <artifactId>splitflow-core</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>..</directory>
        <includes>
          <include>CITATION.cff</include>
        </includes>
        <targetPath>META-INF</targetPath>
      </resource>
    </resources>
  </build>
</project>
