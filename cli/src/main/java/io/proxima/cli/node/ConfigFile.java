package io.proxima.cli.node;

import io.proxima.cli.file.TextFile;
import io.proxima.cli.genesis.GenesisFile;
import io.proxima.cli.yaml.RecordSection;
import io.proxima.cli.yaml.YamlMapping;
import io.proxima.cli.yaml.YamlValue;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.node.runtime.NodeSettings;
import io.proxima.node.sequencer.SequencerSettings;
import io.proxima.node.transport.PeerAddress;
import io.proxima.node.transport.TransportSettings;
import io.proxima.server.settings.ServerSettings;
import io.proxima.server.settings.Tls;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/**
 * A node's YAML configuration. It holds no secret, but only names the files that do.
 *
 * @param dataDirectory where the node keeps everything
 */
public record ConfigFile(Path dataDirectory, NodeConfig config) {
  private static final int VERSION = 1;
  private static final int MAX_PORT = 65_535;

  /** Opens the sequencers' key files, and so may ask for their passphrases. */
  public static ConfigFile read(Path path) {
    YamlMapping file =
        YamlValue.read(path)
            .requireVersion(VERSION)
            .mapping(
                "version",
                "genesisFile",
                "dataDirectory",
                "retainedSlots",
                "api",
                "peering",
                "sequencers");
    Path dataDirectory = file.required("dataDirectory").path();
    ServerSettings api = api(file);
    TransportSettings peering = peering(file, DataDirectory.nodeKeyIn(dataDirectory));
    long retainedSlots =
        file.optional("retainedSlots")
            .map(ConfigFile::retainedSlots)
            .orElse(NodeSettings.DEFAULT_RETAINED_SLOTS);
    Genesis genesis = GenesisFile.read(file.required("genesisFile").existingFile());
    List<SequencerSettings> sequencers =
        new SequencersSection(genesis).read(file.list("sequencers"));
    return new ConfigFile(
        dataDirectory,
        new NodeConfig(
            genesis, api, Optional.of(peering), retainedSlots, sequencers, Optional.empty()));
  }

  private static long retainedSlots(YamlValue value) {
    return value.text().equalsIgnoreCase("all")
        ? NodeSettings.ARCHIVE
        : value.number(16, Integer.MAX_VALUE);
  }

  private static ServerSettings api(YamlMapping file) {
    YamlMapping api =
        file.section(
            "api", "host", "port", "apiKeysFile", "corsOrigins", "allowedHosts", "tls", "limits");
    ServerSettings settings =
        ServerSettings.on(
            host(api, ServerSettings.DEFAULT_HOST), port(api, ServerSettings.DEFAULT_PORT));
    settings = apply(settings, api, "apiKeysFile", (it, value) -> it.withApiKeys(apiKeys(value)));
    settings = apply(settings, api, "corsOrigins", (it, value) -> it.withCorsOrigins(texts(value)));
    settings =
        apply(settings, api, "allowedHosts", (it, value) -> it.withAllowedHosts(texts(value)));
    settings = apply(settings, api, "tls", (it, value) -> it.withTls(tls(value)));
    return apply(
        settings,
        api,
        "limits",
        (it, value) -> it.withLimits(RecordSection.withDefaults(value, it.limits())));
  }

  private static ServerSettings apply(
      ServerSettings settings,
      YamlMapping api,
      String key,
      BiFunction<ServerSettings, YamlValue, ServerSettings> change) {
    return api.optional(key)
        .map(value -> value.check(() -> change.apply(settings, value)))
        .orElse(settings);
  }

  private static Set<String> apiKeys(YamlValue file) {
    Set<String> keys =
        TextFile.read(file.existingFile())
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .collect(Collectors.toSet());
    if (keys.isEmpty()) {
      throw file.error("the file has no key, which would leave the API open to all");
    }
    return keys;
  }

  private static Tls tls(YamlValue section) {
    YamlMapping tls = section.mapping("keyStoreFile", "passwordFile");
    Path keyStore = tls.required("keyStoreFile").existingFile();
    String password = TextFile.read(tls.required("passwordFile").existingFile());
    return new Tls(keyStore, password.lines().findFirst().orElse(""));
  }

  private static TransportSettings peering(YamlMapping file, Path keyFile) {
    YamlMapping peering =
        file.section(
            "peering", "host", "port", "peers", "peerExchange", "maxInbound", "maxOutbound");
    return peering.check(
        () ->
            new TransportSettings(
                keyFile,
                host(peering, TransportSettings.DEFAULT_HOST),
                port(peering, TransportSettings.DEFAULT_PORT),
                peering.list("peers").stream().map(peer -> peer.as(PeerAddress::parse)).toList(),
                peering.optional("peerExchange").map(YamlValue::flag).orElse(true),
                peering
                    .optional("maxInbound")
                    .map(YamlValue::integer)
                    .orElse(TransportSettings.DEFAULT_MAX_INBOUND),
                peering
                    .optional("maxOutbound")
                    .map(YamlValue::integer)
                    .orElse(TransportSettings.DEFAULT_MAX_OUTBOUND)));
  }

  private static String host(YamlMapping section, String otherwise) {
    String host = section.optional("host").map(YamlValue::text).orElse(otherwise);
    if (!host.matches("[\\w.-]+|\\[?[\\p{XDigit}.]*(:[\\p{XDigit}.]*){2,7}(%\\w+)?]?")) {
      throw section
          .required("host")
          .error("expected an interface without a port, such as 127.0.0.1 or 0.0.0.0");
    }
    return host;
  }

  private static int port(YamlMapping section, int otherwise) {
    return section.optional("port").map(port -> (int) port.number(0, MAX_PORT)).orElse(otherwise);
  }

  private static Set<String> texts(YamlValue list) {
    return list.list().stream().map(YamlValue::text).collect(Collectors.toSet());
  }
}
