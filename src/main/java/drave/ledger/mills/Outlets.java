package drave.ledger.mills;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How far each site is from those that sell or process a product. Sites and products are numbers.
 */
final class Outlets {
  private static final int UNREACHABLE = Integer.MAX_VALUE;

  /** What the sites do with one product. */
  private static final class Network {
    final Set<Integer> makers = new HashSet<>();
    final Set<Integer> processors = new HashSet<>();
    final Set<Integer> sellers = new HashSet<>();
    final Map<Integer, Set<Integer>> sendersTo = new HashMap<>();
    final Map<Integer, Integer> hopsToMakingOutlet = new HashMap<>();
    final Map<Integer, Integer> hopsToOtherOutlet = new HashMap<>();

    void countHops() {
      for (Set<Integer> outlets : List.of(processors, sellers)) {
        outlets.forEach(
            site -> (makers.contains(site) ? hopsToMakingOutlet : hopsToOtherOutlet).put(site, 0));
      }
      spread(hopsToMakingOutlet);
      spread(hopsToOtherOutlet);
    }

    private void spread(Map<Integer, Integer> hops) {
      var reached = new ArrayDeque<>(hops.keySet());
      while (!reached.isEmpty()) {
        int site = reached.remove();
        for (int sender : sendersTo.getOrDefault(site, Set.of())) {
          if (hops.putIfAbsent(sender, at(hops, site) + 1) == null) {
            reached.add(sender);
          }
        }
      }
    }

    int hops(int site) {
      return Math.min(at(hopsToMakingOutlet, site), at(hopsToOtherOutlet, site));
    }
  }

  private final Map<Integer, Network> byProduct = new HashMap<>();

  Outlets(List<List<Operation>> bySite) {
    for (int site = 0; site < bySite.size(); site++) {
      for (Operation operation : bySite.get(site)) {
        add(site, operation);
      }
    }
    byProduct.values().forEach(Network::countHops);
  }

  private void add(int site, Operation operation) {
    for (Operation.Term input : operation.inputs()) {
      Network network = networkOf(input);
      Set<Integer> sites =
          switch (operation.key().kind()) {
            case PROCESS -> network.processors;
            case SALE -> network.sellers;
            case SHIPMENT ->
                network.sendersTo.computeIfAbsent(
                    operation.outputSite(), unused -> new HashSet<>());
          };
      sites.add(site);
    }
    if (operation.key().kind() == Operation.Kind.PROCESS) {
      operation.outputs().forEach(output -> networkOf(output).makers.add(site));
    }
  }

  private Network networkOf(Operation.Term product) {
    return byProduct.computeIfAbsent(product.number(), unused -> new Network());
  }

  boolean processes(int site, int product) {
    Network network = byProduct.get(product);
    return network != null && network.processors.contains(site);
  }

  /**
   * Whether a shipment brings its product nearer to an outlet. A maker that is itself an outlet may
   * still have a surplus. That goes toward outlets that do not make the product, and since those
   * ship none of it, no load comes back.
   */
  boolean leadsOn(int from, Operation shipment) {
    Network network = requireNonNull(byProduct.get(shipment.inputs().get(0).number()));
    int to = shipment.outputSite();
    return at(network.hopsToMakingOutlet, from) == 0
        ? at(network.hopsToOtherOutlet, to) < at(network.hopsToMakingOutlet, to)
        : network.hops(to) < network.hops(from);
  }

  private static int at(Map<Integer, Integer> hops, int site) {
    return hops.getOrDefault(site, UNREACHABLE);
  }
}
