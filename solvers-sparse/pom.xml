<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.splitflow</groupId>
    <artifactId>splitflow-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>splitflow-solvers-sparse</artifactId>
  <description>Our own backends, and the one on la4j.</description>

  <properties>
    <module.name>org.splitflow.solvers.sparse</module.name>
    <argLine>${tests.memory}</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.splitflow</groupId>
      <artifactId>splitflow-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.la4j</groupId>
      <artifactId>la4j</artifactId>
      <version>${la4j.version}</version>
    </dependency>
    <dependency>
      <groupId>org.splitflow</groupId>
      <artifactId>splitflow-core</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <!--
              Compiled apart from the rest: javac 17 always warns of an incubator module, and only turning all of its
              warnings off stops that. .ci/run lints this one file by itself.
            -->
            <id>vector-kernel</id>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/vector/java</root>
              </compileSourceRoots>
              <release combine.self="override"/>
              <source>17</source>
              <target>17</target>
              <compilerArgs combine.children="append">
                <arg>--add-modules=jdk.incubator.vector</arg>
                <arg>-Xlint:none</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The tests load the vector module as the launchers do, which prints no warning. -->
          <argLine>@{argLine} --add-exports=java.base/jdk.internal.module=ALL-UNNAMED</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
