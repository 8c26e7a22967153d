<!-- With "stack: tunnel.xml" in the cluster file, no node listens: each calls a GossipRouter, which passes packets on. -->
<config>
  <TUNNEL gossip_router_hosts="127.0.0.1[12001]" reconnect_interval="1000"/>
</config>
