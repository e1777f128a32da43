package io.proxima.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final Pattern MODULE = Pattern.compile(".*/([^/]+)/target/.*");
  private static final Pattern IMPURE =
      Pattern.compile(
          """
          java\\.(net|nio\\.file|nio\\.channels)\\..*
          | java\\.io\\.(File|RandomAccessFile|Console).*
          | java\\.lang\\.(Thread|Runtime|ProcessBuilder)\\..*
          | java\\.lang\\.System\\.(currentTimeMillis|nanoTime|getenv|getProperty|in|out|err)\\b.*
          | java\\.time\\.(Clock\\..*|InstantSource\\..*|\\w+\\.now\\(.*)
          | java\\.util\\.(Timer|concurrent\\.(\\w*Executor\\w*|ForkJoin\\w+|CompletableFuture))\\..*
          | java\\..*\\.parallel\\w*\\(.*
          """,
          Pattern.COMMENTS);

  private static JavaClasses classes;

  @BeforeAll
  static void importClasses() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    classes =
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("io.proxima");
  }

  @ParameterizedTest
  @CsvSource({
    "ledger,       ''",
    "rpc-spec,     ''",
    "node,         ledger",
    "explorer-api, node ledger",
    "sdk-java,     rpc-spec ledger",
    "server,       explorer-api node rpc-spec ledger",
    "sdk-gen,      rpc-spec",
    "postman,      rpc-spec"
  })
  void aModuleUsesOnlyThoseBelowIt(String module, String below) {
    List<String> allowed = List.of((module + " " + below).split(" "));
    noClasses()
        .that(inModule(module::equals))
        .should()
        .dependOnClassesThat(inModule(other -> !allowed.contains(other)))
        .allowEmptyShould(true)
        .check(classes);
  }

  @Test
  void theLedgerUsesNoLibraryButBouncyCastle() {
    noClasses()
        .that(inModule("ledger"::equals))
        .should()
        .dependOnClassesThat(
            resideOutsideOfPackages(
                "", "io.proxima.ledger..", "java..", "org.bouncycastle..", "org.jspecify.."))
        .check(classes);
  }

  @Test
  void theLedgerHasNoInputOutputThreadsOrClock() {
    noClasses()
        .that(inModule("ledger"::equals))
        .should()
        .accessTargetWhere(
            DescribedPredicate.<JavaAccess<?>>describe(
                "files, sockets, threads or a clock",
                access -> IMPURE.matcher(access.getTarget().getFullName()).matches()))
        .check(classes);
  }

  private static DescribedPredicate<JavaClass> inModule(Predicate<String> module) {
    return DescribedPredicate.describe(
        "are in such a module",
        type ->
            type.getSource()
                .map(source -> MODULE.matcher(source.getUri().toString()))
                .filter(path -> path.matches() && module.test(path.group(1)))
                .isPresent());
  }
}
