<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.proxima</groupId>
    <artifactId>proxima-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>proxima-postman</artifactId>
  <description>Writes the Postman collections and their environment from the API's specification.</description>

  <dependencies>
    <dependency>
      <groupId>io.proxima</groupId>
      <artifactId>proxima-rpc-spec</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-yaml</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <!-- Rewrites the committed files: mvn -Dquick -Ppostman -pl postman -am process-classes -->
      <id>postman</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>process-classes</phase>
                <goals>
                  <goal>java</goal>
                </goals>
                <configuration>
                  <mainClass>io.proxima.postman.PostmanFiles</mainClass>
                  <arguments>
                    <argument>${project.basedir}</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
