package drave.web.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RouteTableTest {
  /** The architecture test keeps routes out of other packages. */
  private static final List<Method> ROUTES =
      new ClassFileImporter()
              .withImportOption(new ImportOption.DoNotIncludeTests())
              .importPackages("drave.web")
              .stream()
              .flatMap(type -> type.getMethods().stream())
              .filter(
                  method ->
                      method.isMetaAnnotatedWith(HttpMethod.class)
                          || method.isAnnotatedWith(Path.class))
              .map(JavaMethod::reflect)
              .toList();

  @Test
  void theTableHasEveryRouteAndNoOther() {
    assertThat(
            RouteTable.rows().stream()
                .filter(row -> row.path().startsWith("/api/"))
                .map(RouteTable.Row::toString))
        .as("the rows of RouteTable")
        .containsExactlyInAnyOrderElementsOf(ROUTES.stream().map(RouteTableTest::name).toList());
  }

  @Test
  void everyRouteSaysWhatItNeeds() {
    assertThat(ROUTES).filteredOn(route -> !route.isAnnotationPresent(Needs.class)).isEmpty();
  }

  @Test
  void aRouteThatDoesNotIsRefusedEvenToAPlanner() {
    assertThatThrownBy(() -> RouteGuard.check(Caller.ANONYMOUS, null, null))
        .isInstanceOf(Denial.class)
        .hasMessageContaining("nobody may use it");
  }

  private static String name(Method route) {
    String verb =
        Arrays.stream(route.getAnnotations())
            .flatMap(
                mark -> Stream.ofNullable(mark.annotationType().getAnnotation(HttpMethod.class)))
            .map(HttpMethod::value)
            .findFirst()
            .orElse("ANY");
    return verb + " " + (path(route.getDeclaringClass()) + path(route)).replaceAll("/+", "/");
  }

  private static String path(AnnotatedElement element) {
    return element.isAnnotationPresent(Path.class)
        ? "/" + element.getAnnotation(Path.class).value()
        : "";
  }
}
