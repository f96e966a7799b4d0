/** The instances of MIB-II's system group, which every agent has. */
export const sysDescr = "1.3.6.1.2.1.1.1.0";
export const sysObjectId = "1.3.6.1.2.1.1.2.0";
export const sysUpTime = "1.3.6.1.2.1.1.3.0";
export const sysContact = "1.3.6.1.2.1.1.4.0";
export const sysName = "1.3.6.1.2.1.1.5.0";
export const sysLocation = "1.3.6.1.2.1.1.6.0";
