package drave.web.access;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import drave.json.Json;
import drave.season.InvalidInputException;
import drave.season.Spelling;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The YAML file that says who may do what. It holds no secret. A field that Drave does not know is
 * refused, since a misspelt last_day would leave a token valid for ever.
 */
public final class AccessFile {
  private static final ObjectMapper YAML =
      YAMLMapper.builder()
          .addModule(new JavaTimeModule())
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(
              DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY,
              DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS,
              DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
          .build();

  record Document(@Nullable Oidc oidc, @Nullable List<Token> tokens) {}

  record Oidc(
      @Nullable String issuer,
      @Nullable String url,
      @Nullable String clientId,
      @Nullable String audience,
      @Nullable List<String> scopes,
      @Nullable String groupsClaim,
      @Nullable Map<String, Group> groups) {}

  record Group(
      @Nullable Set<Role> roles, @Nullable Set<String> sites, @Nullable Set<String> blocks) {}

  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  record Token(
      @Nullable String name,
      @Nullable Set<Role> roles,
      @Nullable Set<String> sites,
      @Nullable Set<String> blocks,
      @Nullable LocalDate lastDay,
      @Nullable String sha256) {}

  private final Path path;

  public AccessFile(Path path) {
    this.path = path;
  }

  public Accounts read() {
    return accounts(parse(text()));
  }

  /**
   * Adds a token at the end of the file, which is made if need be, and leaves the rest as it is.
   */
  public void add(MachineToken token) {
    String before = Files.exists(path) ? text() : "";
    Document document = parse(before);
    Grant grant = token.grant();
    var entry =
        new Token(
            token.name(),
            new TreeSet<>(grant.roles()),
            new TreeSet<>(grant.sites()),
            new TreeSet<>(grant.blocks()),
            token.lastDay(),
            token.sha256());
    List<Token> tokens = new ArrayList<>(requireNonNullElse(document.tokens(), List.of()));
    tokens.add(entry);
    Accounts unused = accounts(new Document(document.oidc(), tokens));

    String addition =
        (before.isEmpty() || before.endsWith("\n") ? "" : "\n")
            + (before.lines().anyMatch(line -> line.startsWith("tokens:")) ? "" : "tokens:\n")
            + "  - "
            + Json.write(entry)
            + "\n";
    try {
      if (requireNonNullElse(parse(before + addition).tokens(), List.of()).size()
          == tokens.size()) {
        Files.writeString(path, addition, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        return;
      }
    } catch (InvalidInputException expected) {
      // The file is valid, and laid out in some other way.
    } catch (IOException e) {
      throw fault("", "it cannot be written", "");
    }
    throw fault(
        "tokens",
        "a token cannot be added at the end of the file",
        "put 'tokens:' last, with each token's '-' indented by two spaces");
  }

  private String text() {
    try {
      return Files.readString(path);
    } catch (IOException e) {
      throw fault(
          "",
          Files.exists(path) ? "it cannot be read as UTF-8 text" : "there is no such file",
          "'drave token' makes one");
    }
  }

  private Document parse(String text) {
    var empty = new Document(null, null);
    try {
      return text.lines().allMatch(line -> line.isBlank() || line.strip().startsWith("#"))
          ? empty
          : requireNonNullElse(YAML.readValue(text, Document.class), empty);
    } catch (UnrecognizedPropertyException e) {
      List<String> known = e.getKnownPropertyIds().stream().map(String::valueOf).sorted().toList();
      throw fault(
          place(e),
          "there is no such field",
          Spelling.suggest(
              e.getPropertyName(), known, "the fields are " + String.join(", ", known)));
    } catch (InvalidFormatException e) {
      throw fault(
          place(e),
          Spelling.quote(String.valueOf(e.getValue())) + " cannot be used",
          e.getTargetType() == Role.class
              ? "give viewer, planner or feeder"
              : "write a day as 2027-03-31");
    } catch (MismatchedInputException e) {
      throw fault(place(e), "it is empty, or not of the expected form", "see docs/access.md");
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : "line " + e.getLocation().getLineNr();
      throw fault(
          line,
          "not valid YAML: "
              + e.getOriginalMessage()
                  .lines()
                  .filter(part -> !part.startsWith(" "))
                  .collect(Collectors.joining(": ")),
          "");
    }
  }

  private static String place(JsonMappingException failure) {
    return failure.getPath().stream()
        .map(step -> requireNonNullElse(step.getFieldName(), Integer.toString(step.getIndex() + 1)))
        .collect(Collectors.joining("."));
  }

  private Accounts accounts(Document document) {
    Map<String, MachineToken> byDigest = new HashMap<>();
    Set<String> names = new HashSet<>();
    for (Token token : requireNonNullElse(document.tokens(), List.<Token>of())) {
      MachineToken machine = machine(token);
      if (!names.add(machine.name()) || byDigest.put(machine.sha256(), machine) != null) {
        throw fault(
            "token " + Spelling.quote(machine.name()),
            "another token has the same name or digest",
            "give each its own");
      }
    }
    if (document.oidc() == null && byDigest.isEmpty()) {
      throw fault("", "it lets nobody in", "add an oidc section, or a token with 'drave token'");
    }
    return new Accounts(document.oidc() == null ? null : provider(document.oidc()), byDigest);
  }

  private MachineToken machine(Token token) {
    String name = required("a token's name", token.name());
    String place = "token " + Spelling.quote(name);
    if (!name.matches("[\\p{L}\\p{N}._@-]{1,64}")) {
      throw fault(place, "a name has up to 64 letters, digits and . _ @ -", "");
    }
    String digest = required(place + ", sha256", token.sha256()).toLowerCase(Locale.ROOT);
    if (!digest.matches("[0-9a-f]{64}")) {
      throw fault(
          place,
          "sha256 must be the token's digest, in 64 hexadecimal digits",
          "make the entry with 'drave token'");
    }
    return new MachineToken(
        name,
        digest,
        Grant.written(where(place), token.roles(), token.sites(), token.blocks()),
        token.lastDay());
  }

  private Provider provider(Oidc oidc) {
    Map<String, Grant> groups = new HashMap<>();
    requireNonNullElse(oidc.groups(), Map.<String, Group>of())
        .forEach(
            (name, group) ->
                groups.put(
                    name,
                    Grant.written(
                        where("group " + Spelling.quote(name)),
                        group.roles(),
                        group.sites(),
                        group.blocks())));
    if (groups.isEmpty()) {
      throw fault(
          "oidc.groups", "no group has a role, so nobody who signs in could do anything", "");
    }
    URI url = address("oidc.url", oidc.url());
    if (!url.getPath().matches("/?")) {
      throw fault("oidc.url", "Drave is served at the root of its host", "leave the path out");
    }
    String clientId = required("oidc.client_id", oidc.clientId());
    return new Provider(
        address("oidc.issuer", oidc.issuer()),
        url,
        clientId,
        requireNonNullElse(oidc.audience(), clientId),
        requireNonNullElse(oidc.scopes(), List.of("profile")),
        requireNonNullElse(oidc.groupsClaim(), "groups"),
        Map.copyOf(groups));
  }

  private URI address(String place, @Nullable String text) {
    try {
      URI uri = URI.create(required(place, text));
      if (uri.getHost() != null
          && ("https".equals(uri.getScheme())
              || ("http".equals(uri.getScheme()) && Origins.isLoopback(uri.getHost())))) {
        return uri;
      }
    } catch (IllegalArgumentException expected) {
      // Refused below, like any other.
    }
    throw fault(place, "it must be an https URL, or an http one on this machine", "");
  }

  private String required(String place, @Nullable String value) {
    if (value == null || value.isBlank()) {
      throw fault(place, "it is missing", "");
    }
    return value;
  }

  private InvalidInputException fault(String place, String message, String fix) {
    return new InvalidInputException(where(place), message, fix);
  }

  private String where(String place) {
    return place.isEmpty() ? path.toString() : path + ", " + place;
  }
}
