package dev.airfed.host;

import dev.airfed.actor.Environment;
import dev.airfed.device.Workbench;
import dev.airfed.protocol.NodeId;
import dev.airfed.protocol.ToDepot;
import org.apache.pekko.actor.typed.ActorRef;

/**
 * A node that is ready for work.
 *
 * @param threads how many tasks it runs at once
 */
record Post(
    NodeId node,
    int threads,
    Environment environment,
    ActorRef<ToDepot> depot,
    Workbench workbench) {}
