/**
 * Kafka as Drave's only store: the embedded broker, the topics, the journal, intake, and the
 * consumer group that gives each season one owner.
 */
@NullMarked
package drave.kafka;

import org.jspecify.annotations.NullMarked;
