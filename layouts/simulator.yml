# The simulator builds its records from this file. Never give it to a real system.
name: simulator
source: Invented for the simulator. No real UMC1000 is known to use these offsets.
records:
  - record: pmBin
    length: 21
    fields:
      - { name: port, offset: 0, type: u8 }
      - { name: startSeconds, offset: 1, type: u32be, unit: s }
      - { name: codeViolations, offset: 5, type: u32be }
      - { name: erroredSeconds, offset: 9, type: u32be, unit: s }
      - { name: severelyErroredSeconds, offset: 13, type: u32be, unit: s }
      - { name: unavailableSeconds, offset: 17, type: u32be, unit: s }

  - record: atmCounters
    length: 8
    fields:
      - { name: cells, offset: 0, type: u32be }
      - { name: discardedCells, offset: 4, type: u32be }

  - record: adslLine
    length: 9
    fields:
      - { name: status, offset: 0, type: u8 }
      - { name: downstreamRateKbps, offset: 1, type: u16be, unit: kbit/s }
      - { name: downstreamSnrMarginDb, offset: 3, type: i16be, unit: dB, scale: 0.5 }
      - { name: upstreamRateKbps, offset: 5, type: u16be, unit: kbit/s }
      - { name: upstreamSnrMarginDb, offset: 7, type: i16be, unit: dB, scale: 0.5 }

  # The last 128 octets hold the bits of 256 tones, two to an octet.
  - record: bitsPerTone
    length: 133
    fields:
      - { name: port, offset: 0, type: u8 }
      - { name: usedTones, offset: 1, type: u16be }
      - { name: totalBits, offset: 3, type: u16be }

  - record: pmAttribute
    length: 10
    fields:
      - { name: port, offset: 0, type: u8 }
      - { name: attribute, offset: 1, type: u8 }
      - { name: current15Minutes, offset: 2, type: u32be }
      - { name: currentDay, offset: 6, type: u32be }

  - record: linkStatistics
    length: 9
    fields:
      - { name: fromTerminal, offset: 0, type: u8 }
      - { name: toTerminal, offset: 1, type: u8 }
      - { name: gr303Group, offset: 2, type: u8 }
      - { name: load, offset: 3, type: u16be, unit: CCS }
      - { name: blockedCalls, offset: 5, type: u16be }
      - { name: nailedUpChannels, offset: 7, type: u16be }

  - record: circuitStatus
    length: 10
    fields:
      - { name: vpi, offset: 0, type: u16be }
      - { name: vci, offset: 2, type: u16be }
      - { name: terminal, offset: 4, type: u8 }
      - { name: shelf, offset: 5, type: u8 }
      - { name: slot, offset: 6, type: u8 }
      - { name: channel, offset: 7, type: u8 }
      - { name: up, offset: 8, type: u8 }
      - { name: endToEnd, offset: 9, type: u8 }

  - record: blockedCircuit
    length: 10
    fields:
      - { name: vpi, offset: 0, type: u16be }
      - { name: vci, offset: 2, type: u16be }
      - { name: terminal, offset: 4, type: u8 }
      - { name: shelf, offset: 5, type: u8 }
      - { name: slot, offset: 6, type: u8 }
      - { name: channel, offset: 7, type: u8 }
      - { name: shortfallKbps, offset: 8, type: u16be, unit: kbit/s }

  - record: circuitStatistics
    length: 11
    fields:
      - { name: terminal, offset: 0, type: u8 }
      - { name: shelf, offset: 1, type: u8 }
      - { name: slot, offset: 2, type: u8 }
      - { name: receivedCells, offset: 3, type: u32be }
      - { name: transmittedCells, offset: 7, type: u32be }

  - record: atmBandwidth
    length: 9
    fields:
      - { name: dataType, offset: 0, type: u8 }
      - { name: totalKbps, offset: 1, type: u32be, unit: kbit/s }
      - { name: allocatedKbps, offset: 5, type: u32be, unit: kbit/s }

  - record: apsGroup
    length: 5
    fields:
      - { name: group, offset: 0, type: u8 }
      - { name: activeShelf, offset: 1, type: u8 }
      - { name: activeSlot, offset: 2, type: u8 }
      - { name: standbyShelf, offset: 3, type: u8 }
      - { name: standbySlot, offset: 4, type: u8 }

  - record: protection
    length: 4
    fields:
      - { name: activeShelf, offset: 0, type: u8 }
      - { name: activeSlot, offset: 1, type: u8 }
      - { name: standbyShelf, offset: 2, type: u8 }
      - { name: standbySlot, offset: 3, type: u8 }

  - record: deletionCheck
    length: 3
    fields:
      - { name: crossConnects, offset: 0, type: u16be }
      - { name: provisioned, offset: 2, type: u8 }

  - record: dropTest
    length: 10
    fields:
      - { name: circuit, offset: 0, type: u8 }
      - { name: passed, offset: 1, type: u8 }
      - { name: foreignVoltage, offset: 2, type: i16be, unit: V, scale: 0.5 }
      - { name: tipToRingResistance, offset: 4, type: u32be, unit: ohm }
      - { name: loopLength, offset: 8, type: u16be, unit: m }

  - record: thresholdCrossing
    length: 9
    fields:
      - { name: terminal, offset: 0, type: u8 }
      - { name: shelf, offset: 1, type: u8 }
      - { name: slot, offset: 2, type: u8 }
      - { name: port, offset: 3, type: u8 }
      - { name: attribute, offset: 4, type: u8 }
      - { name: threshold, offset: 5, type: u16be }
      - { name: value, offset: 7, type: u16be }

  - record: autonomousEvent
    length: 5
    fields:
      - { name: terminal, offset: 0, type: u8 }
      - { name: shelf, offset: 1, type: u8 }
      - { name: slot, offset: 2, type: u8 }
      - { name: port, offset: 3, type: u8 }
      - { name: event, offset: 4, type: u8 }
