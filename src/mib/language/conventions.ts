// The standard conventions that vendors' MIBs import most, for a device whose files lack them.

/** A syntax as a MIB would write it, and its DISPLAY-HINT if it has one. */
type Convention = string | [syntax: string, hint: string];

const octets = (size: string): string => `OCTET STRING (SIZE (${size}))`;
const ADMIN_STRING: Convention = [octets("0..255"), "255t"];
const IPV4 = "1d.1d.1d.1d";
const IPV6 = "2x:2x:2x:2x:2x:2x:2x:2x";
const named = (labels: string): string => `INTEGER { ${labels} }`;

/** By module and name. */
export const conventions: Record<string, Record<string, Convention>> = {
  "INET-ADDRESS-MIB": {
    InetAddressType: named("unknown(0) ipv4(1) ipv6(2) ipv4z(3) ipv6z(4) dns(16)"),
    InetAddress: octets("0..255"),
    InetAddressIPv4: [octets("4"), IPV4],
    InetAddressIPv6: [octets("16"), IPV6],
    InetAddressIPv4z: [octets("8"), `${IPV4}%4d`],
    InetAddressIPv6z: [octets("20"), `${IPV6}%4d`],
    InetAddressDNS: [octets("1..255"), "255a"],
    InetAddressPrefixLength: ["Unsigned32 (0..2040)", "d"],
    InetPortNumber: ["Unsigned32 (0..65535)", "d"],
    InetAutonomousSystemNumber: ["Unsigned32", "d"],
    InetScopeType: named(
      "interfaceLocal(1) linkLocal(2) subnetLocal(3) adminLocal(4) siteLocal(5) organizationLocal(8) global(14)",
    ),
    InetZoneIndex: ["Unsigned32", "d"],
    InetVersion: named("unknown(0) ipv4(1) ipv6(2)"),
  },
  "IPV6-TC": {
    Ipv6Address: [octets("16"), "2x:"],
    Ipv6AddressPrefix: [octets("0..16"), "2x:"],
    Ipv6AddressIfIdentifier: [octets("0..8"), "2x:"],
    Ipv6IfIndex: ["Integer32 (1..2147483647)", "d"],
    Ipv6IfIndexOrZero: ["Integer32 (0..2147483647)", "d"],
  },
  "IPV6-FLOW-LABEL-MIB": {
    IPv6FlowLabel: ["Integer32 (0..1048575)", "d"],
    IPv6FlowLabelOrAny: ["Integer32 (-1 | 0..1048575)", "d"],
  },
  "TRANSPORT-ADDRESS-MIB": {
    TransportDomain: "OBJECT IDENTIFIER",
    TransportAddress: octets("0..255"),
    TransportAddressType: named(`unknown(0) udpIpv4(1) udpIpv6(2) udpIpv4z(3) udpIpv6z(4) tcpIpv4(5) tcpIpv6(6)
      tcpIpv4z(7) tcpIpv6z(8) sctpIpv4(9) sctpIpv6(10) sctpIpv4z(11) sctpIpv6z(12) local(13) udpDns(14) tcpDns(15)
      sctpDns(16)`),
    TransportAddressIPv4: [octets("6"), `${IPV4}:2d`],
    TransportAddressIPv4z: [octets("10"), `${IPV4}%4d:2d`],
    TransportAddressIPv6z: [octets("22"), `0a[${IPV6}%4d]0a:2d`],
    TransportAddressDns: [octets("1..255"), "1a"],
    TransportAddressIPv6: [octets("18"), `0a[${IPV6}]0a:2d`],
  },
  "IANA-ADDRESS-FAMILY-NUMBERS-MIB": {
    AddressFamilyNumbers: named(`other(0) ipV4(1) ipV6(2) nsap(3) hdlc(4) bbn1822(5) all802(6) e163(7) e164(8) f69(9)
      x121(10) ipx(11) appleTalk(12) decnetIV(13) banyanVines(14) e164withNsap(15) dns(16) distinguishedName(17)
      asNumber(18) xtpOverIpv4(19) xtpOverIpv6(20) xtpNativeModeXTP(21) fibreChannelWWPN(22) fibreChannelWWNN(23)
      gwid(24) afi(25) reserved(65535)`),
  },
  "IANA-RTPROTO-MIB": {
    IANAipRouteProtocol: named(`other(1) local(2) netmgmt(3) icmp(4) egp(5) ggp(6) hello(7) rip(8) isIs(9) esIs(10)
      ciscoIgrp(11) bbnSpfIgp(12) ospf(13) bgp(14) idpr(15) ciscoEigrp(16) dvmrp(17) rpl(18) dhcp(19) ttdp(20)`),
  },
  "SNMP-FRAMEWORK-MIB": {
    SnmpAdminString: ADMIN_STRING,
    SnmpEngineID: octets("5..32"),
    SnmpSecurityModel: "INTEGER (0..2147483647)",
    SnmpMessageProcessingModel: "INTEGER (0..2147483647)",
    SnmpSecurityLevel: named("noAuthNoPriv(1) authNoPriv(2) authPriv(3)"),
  },
  "SNMP-TARGET-MIB": { SnmpTagValue: ADMIN_STRING, SnmpTagList: ADMIN_STRING },
  "SYSAPPL-MIB": { Utf8String: [octets("0..255"), "255a"], LongUtf8String: [octets("0..1024"), "1024a"] },
  "HOST-RESOURCES-MIB": {
    KBytes: "Integer32 (0..2147483647)",
    ProductID: "OBJECT IDENTIFIER",
    InternationalDisplayString: "OCTET STRING",
  },
  "HCNUM-TC": { CounterBasedGauge64: "Counter64", ZeroBasedCounter64: "Counter64" },
  "PerfHist-TC-MIB": { PerfCurrentCount: "Gauge32", PerfIntervalCount: "Gauge32", PerfTotalCount: "Gauge32" },
  "HC-PerfHist-TC-MIB": {
    HCPerfValidIntervals: "Integer32 (0..96)",
    HCPerfInvalidIntervals: "Integer32 (0..96)",
    HCPerfTimeElapsed: "Integer32 (0..86399)",
    HCPerfIntervalThreshold: "Unsigned32 (0..900)",
    HCPerfCurrentCount: "Counter64",
    HCPerfIntervalCount: "Counter64",
    HCPerfTotalCount: "Counter64",
  },
  "RMON-MIB": {
    OwnerString: octets("0..127"),
    EntryStatus: named("valid(1) createRequest(2) underCreation(3) invalid(4)"),
  },
  "RMON2-MIB": {
    ZeroBasedCounter32: "Gauge32",
    TimeFilter: "TimeTicks",
    LastCreateTime: "TimeStamp",
    DataSource: "OBJECT IDENTIFIER",
  },
  "BRIDGE-MIB": { BridgeId: octets("8"), Timeout: ["Integer32", "d"], MacAddress: [octets("6"), "1x:"] },
  "P-BRIDGE-MIB": { EnabledStatus: named("enabled(1) disabled(2)") },
  "Q-BRIDGE-MIB": {
    PortList: "OCTET STRING",
    VlanIndex: ["Unsigned32", "d"],
    VlanId: ["Integer32 (1..4094)", "d"],
    VlanIdOrAny: ["Integer32 (1..4094 | 4095)", "d"],
    VlanIdOrNone: ["Integer32 (0 | 1..4094)", "d"],
    VlanIdOrAnyOrNone: ["Integer32 (0 | 1..4094 | 4095)", "d"],
  },
  "ENTITY-MIB": {
    PhysicalIndex: ["Integer32 (1..2147483647)", "d"],
    PhysicalIndexOrZero: ["Integer32 (0..2147483647)", "d"],
    PhysicalClass: named(`other(1) unknown(2) chassis(3) backplane(4) container(5) powerSupply(6) fan(7) sensor(8)
      module(9) port(10) stack(11) cpu(12)`),
  },
  "ENTITY-SENSOR-MIB": {
    EntitySensorValue: "Integer32 (-1000000000..1000000000)",
    EntitySensorPrecision: "Integer32 (-8..9)",
    EntitySensorStatus: named("ok(1) unavailable(2) nonoperational(3)"),
    EntitySensorDataType: named(`other(1) unknown(2) voltsAC(3) voltsDC(4) amperes(5) watts(6) hertz(7) celsius(8)
      percentRH(9) rpm(10) cmm(11) truthvalue(12)`),
    // The standard has exa and peta in this order.
    EntitySensorDataScale: named(`yocto(1) zepto(2) atto(3) femto(4) pico(5) nano(6) micro(7) milli(8) units(9) kilo(10)
      mega(11) giga(12) tera(13) exa(14) peta(15) zetta(16) yotta(17)`),
  },
  "ENTITY-STATE-TC-MIB": {
    EntityAdminState: named("unknown(1) locked(2) shuttingDown(3) unlocked(4)"),
    EntityOperState: named("unknown(1) disabled(2) enabled(3) testing(4)"),
    EntityUsageState: named("unknown(1) idle(2) active(3) busy(4)"),
    EntityStandbyStatus: named("unknown(1) hotStandby(2) coldStandby(3) providingService(4)"),
    EntityAlarmStatus: "BITS { unknown(0) underRepair(1) critical(2) major(3) minor(4) warning(5) indeterminate(6) }",
  },
  "ITU-ALARM-TC-MIB": {
    ItuPerceivedSeverity: named("cleared(1) indeterminate(2) critical(3) major(4) minor(5) warning(6)"),
    ItuTrendIndication: named("moreSevere(1) noChange(2) lessSevere(3)"),
  },
  "DIFFSERV-DSCP-TC": { Dscp: ["Integer32 (0..63)", "d"], DscpOrAny: ["Integer32 (-1 | 0..63)", "d"] },
  "DIFFSERV-MIB": {
    IndexInteger: ["Unsigned32 (1..4294967295)", "d"],
    IndexIntegerNextFree: ["Unsigned32 (0..4294967295)", "d"],
  },
  "ATM-TC-MIB": {
    AtmVpIdentifier: "INTEGER (0..4095)",
    AtmVcIdentifier: "INTEGER (0..65535)",
    AtmTrafficDescrParamIndex: "INTEGER (0..2147483647)",
    AtmAddr: [octets("0..40"), "1x"],
  },
  "MPLS-TC-STD-MIB": {
    MplsLabel: "Unsigned32",
    MplsTunnelIndex: "Unsigned32 (0..65535)",
    MplsTunnelInstanceIndex: "Unsigned32",
    MplsExtendedTunnelId: "Unsigned32",
    MplsLsrIdentifier: octets("4"),
    MplsLdpIdentifier: [octets("6"), `${IPV4}:2d`],
  },
  "OSPF-MIB": { AreaID: "IpAddress", RouterID: "IpAddress" },
  "LLDP-MIB": { LldpPortNumber: ["Integer32 (1..4096)", "d"] },
  "URI-TC-MIB": {
    Uri: ["OCTET STRING", "1a"],
    Uri255: [octets("0..255"), "255a"],
    Uri1024: [octets("0..1024"), "1024a"],
  },
  "UUID-TC-MIB": {
    UUID: [octets("16"), "4x-2x-2x-1x1x-6x"],
    UUIDorZero: [octets("0 | 16"), "4x-2x-2x-1x1x-6x"],
  },
  "FLOAT-TC-MIB": { Float32TC: octets("4"), Float64TC: octets("8"), Float128TC: octets("16") },
};

/** The columns by which vendors most often index their own tables: module, row, column, its OID and its syntax. */
export const standardIndexes = [
  ["ENTITY-MIB", "entPhysicalEntry", "entPhysicalIndex", "1.3.6.1.2.1.47.1.1.1.1.1", "PhysicalIndex"],
  ["BRIDGE-MIB", "dot1dBasePortEntry", "dot1dBasePort", "1.3.6.1.2.1.17.1.4.1.1", "Integer32 (1..65535)"],
  ["BRIDGE-MIB", "dot1dStpPortEntry", "dot1dStpPort", "1.3.6.1.2.1.17.2.15.1.1", "Integer32 (1..65535)"],
  ["Q-BRIDGE-MIB", "dot1qVlanStaticEntry", "dot1qVlanIndex", "1.3.6.1.2.1.17.7.1.4.2.1.2", "VlanIndex"],
  ["Q-BRIDGE-MIB", "dot1qFdbEntry", "dot1qFdbId", "1.3.6.1.2.1.17.7.1.2.1.1.1", "Unsigned32"],
] as const;
