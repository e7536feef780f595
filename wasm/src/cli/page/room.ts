// Where the page is served, and by which name others reach it.

import { isIP, isIPv6 } from "node:net";
import { networkInterfaces } from "node:os";
import { renderUnicodeCompact } from "uqr";
import { quote } from "../../instance/wording.js";
import { mistake } from "../command.js";

export const EVERY_ADDRESS = "0.0.0.0";
const LOOPBACK = "127.0.0.1";

/** Adapters of containers, virtual machines and VPNs, which phones in the room cannot reach. */
const VIRTUAL =
  /^(docker|br-|bridge|veth|virbr|vmnet|vbox|virtualbox|vmware|u?tun|tap|wg|tailscale|zt)/i;
const SELF_ASSIGNED = "169.254.";

interface Place {
  listenOn: string;
  /** As it stands in a web address. */
  name: string;
  isForRoom: boolean;
  notes: string[];
}

/** This computer's addresses, the likeliest to be the room's first. */
export function ownAddresses(adapters = networkInterfaces()): string[] {
  return Object.entries(adapters)
    .flatMap(([adapter, entries = []]) =>
      entries
        .filter(({ family, internal }) => family === "IPv4" && !internal)
        .map(({ address }) => ({
          address,
          doubt: Number(VIRTUAL.test(adapter) || address.startsWith(SELF_ASSIGNED)),
        })),
    )
    .sort((one, other) => one.doubt - other.doubt)
    .map(({ address }) => address);
}

function anywhere(listenOn: string): Place {
  const [name, ...others] = ownAddresses();
  if (!name) {
    const note = "This computer is on no network, so only it can open the page.";
    return { ...placeFor(undefined), notes: [note] };
  }
  const advice = others.map((other) => `--host=${other}`).join(" or ");
  const notes = advice ? [`If phones cannot reach ${name}, try ${advice}.`] : [];
  return { listenOn, name, isForRoom: true, notes };
}

/** `host` is the flag's value: an address to listen on, or a name of this computer. */
export function placeFor(host: string | undefined): Place {
  if (host === undefined)
    return { listenOn: LOOPBACK, name: LOOPBACK, isForRoom: false, notes: [] };
  if (host === EVERY_ADDRESS || host === "::") return anywhere(host);
  const name = isIPv6(host) ? `[${host}]` : host;
  if (!/^([\w.-]+|\[.*\])$/.test(name) || !URL.canParse(`http://${name}`)) {
    throw mistake(`--host needs a name or an IP address, with no port, but got ${quote(host)}.`);
  }
  if (/^localhost$/i.test(host)) return placeFor(undefined);
  const isForRoom = !/^(127(\.\d+){3}|::1)$/.test(host);
  return { listenOn: isIP(host) ? host : EVERY_ADDRESS, name, isForRoom, notes: [] };
}

/** The blocks are the code's light modules, so a terminal is told to draw them white on black. */
export function terminalCode(address: string, hasColours: boolean): string {
  const code = renderUnicodeCompact(address, { border: 4 });
  return hasColours ? code.replace(/.+/g, "\x1b[97;40m$&\x1b[0m") : code;
}
