/** A rig's devices, with these settings changed on the ones that are named. Null takes one away. */
export function devicesWith({ settings }, changes) {
  const kept = settings.devices.filter(({ name }) => changes[name] !== null);
  return { devices: kept.map((device) => ({ ...device, ...changes[device.name] })) };
}

/** Why the latest reload was refused. */
export const refusalIn = ({ logs }) => logs.findLast(({ msg }) => msg.includes("not reloaded"))?.reason;

export async function namesOf(rig, options = undefined) {
  return (await rig.data("{ devices { nodes { name } } }", options)).devices.nodes.map(({ name }) => name);
}

export const tokenOf = (name, role = "viewer", more = {}) => ({ name, token: name, role, ...more });
