<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.proxima</groupId>
    <artifactId>proxima-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>proxima-sdk-gen</artifactId>
  <description>The SDK generator: templates and each language's signing layer.</description>

  <dependencies>
    <dependency>
      <groupId>io.proxima</groupId>
      <artifactId>proxima-rpc-spec</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
      <version>2.7</version>
    </dependency>
    <dependency>
      <!-- Writes the vectors that every SDK is tested with. -->
      <groupId>io.proxima</groupId>
      <artifactId>proxima-ledger</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <!-- A Java SDK's layer is that of sdk-java, without what needs the whole ledger. -->
        <directory>../sdk-java/src/main/java</directory>
        <targetPath>sdk/java/files/src/main/java</targetPath>
        <excludes>
          <exclude>**/offline/**</exclude>
          <exclude>**/derivation/**</exclude>
          <exclude>**/subscription/**</exclude>
        </excludes>
      </resource>
      <resource>
        <!-- It reads transactions and proofs with the ledger's own classes. -->
        <directory>../ledger/src/main/java/io/proxima/ledger</directory>
        <targetPath>sdk/java/files/src/main/java/io/proxima/ledger</targetPath>
        <includes>
          <include>constraint/*</include>
          <include>crypto/PublicKey.java</include>
          <include>crypto/Sha256.java</include>
          <include>easyfl/Bytecode.java</include>
          <include>easyfl/BytecodeReader.java</include>
          <include>easyfl/InlineCall.java</include>
          <include>easyfl/ScriptException.java</include>
          <include>easyfl/Signature.java</include>
          <include>easyfl/Values.java</include>
          <include>proof/*</include>
          <include>transaction/*</include>
          <include>validation/InvalidTransactionException.java</include>
          <include>validation/Rule.java</include>
          <include>value/*</include>
        </includes>
        <excludes>
          <exclude>transaction/OutputForm.java</exclude>
        </excludes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <!-- It runs in a JVM of its own, so its libraries never meet the node's. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>openapi-generator</id>
            <goals>
              <goal>copy</goal>
            </goals>
            <phase>process-resources</phase>
            <configuration>
              <artifact>org.openapitools:openapi-generator-cli:${openapi-generator.version}</artifact>
              <outputDirectory>${project.build.directory}</outputDirectory>
              <stripVersion>true</stripVersion>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
