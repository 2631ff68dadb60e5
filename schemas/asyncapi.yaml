asyncapi: 3.0.0
info:
  title: Drave
  version: 0.1.0
  description: |
    Events go in as CloudEvents 1.0, in structured or binary mode, with any key or none.
    What comes out is structured JSON. Read it with isolation.level=read_committed.
defaultContentType: application/cloudevents+json
servers:
  embedded:
    host: 127.0.0.1:9092
    protocol: kafka
    description: The broker that drave serve starts when it is given no cluster.
channels:
  scaling:
    address: drave.scaling
    description: Loads over the scales.
    messages:
      load_scaled:
        name: drave.load.scaled
        payload:
          $ref: './events/drave.load.scaled.json'
  harvest:
    address: drave.harvest
    description: What crews and harvesters report.
    messages:
      harvest_reported:
        name: drave.harvest.reported
        payload:
          $ref: './events/drave.harvest.reported.json'
      stems_harvested:
        name: drave.stems.harvested
        payload:
          $ref: './events/drave.stems.harvested.json'
      block_finished:
        name: drave.block.finished
        payload:
          $ref: './events/drave.block.finished.json'
  operations:
    address: drave.operations
    description: Counts, mill reports and amendments. Only this topic takes amendments.
    messages:
      stock_counted:
        name: drave.stock.counted
        payload:
          $ref: './events/drave.stock.counted.json'
      process_reported:
        name: drave.process.reported
        payload:
          $ref: './events/drave.process.reported.json'
      sale_reported:
        name: drave.sale.reported
        payload:
          $ref: './events/drave.sale.reported.json'
      season_amended:
        name: drave.season.amended
        payload:
          $ref: './events/drave.season.amended.json'
  plans:
    address: drave.plans
    description: Each revision, keyed by season.
    messages:
      plan_revised:
        name: drave.plan.revised
        payload:
          $ref: './outputs/drave.plan.revised.json'
  allocations:
    address: drave.allocations
    description: Compacted, keyed season/site. A null value removes the site.
    messages:
      allocation_updated:
        name: drave.allocation.updated
        payload:
          $ref: './outputs/drave.allocation.updated.json'
  inventory:
    address: drave.inventory
    description: Compacted, keyed season/block. A null value removes the block.
    messages:
      inventory_updated:
        name: drave.inventory.updated
        payload:
          $ref: './outputs/drave.inventory.updated.json'
  rejected:
    address: drave.rejected
    description: Events that did not count, at least once each.
    messages:
      event_rejected:
        name: drave.event.rejected
        payload:
          $ref: './outputs/drave.event.rejected.json'
operations:
  take_scaling:
    action: receive
    channel:
      $ref: '#/channels/scaling'
  take_harvest:
    action: receive
    channel:
      $ref: '#/channels/harvest'
  take_operations:
    action: receive
    channel:
      $ref: '#/channels/operations'
  publish_plans:
    action: send
    channel:
      $ref: '#/channels/plans'
  publish_allocations:
    action: send
    channel:
      $ref: '#/channels/allocations'
  publish_inventory:
    action: send
    channel:
      $ref: '#/channels/inventory'
  publish_rejected:
    action: send
    channel:
      $ref: '#/channels/rejected'
