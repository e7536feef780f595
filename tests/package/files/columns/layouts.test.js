// Invented networks in the layouts of real tools. A "|" stands for a line end.

import { importNetwork } from "trunkline/files";
import { expect, test } from "vitest";
import { endingsOf } from "../importing.js";
import { workbook } from "../workbooks.js";

const filesOf = (texts) =>
  Object.entries(texts).map(([name, text]) => ({ name, content: text.replaceAll("|", "\n") }));

const spelt = ({ nodes, edges }) => [
  edges.map(({ from, to, length }) => `${from}-${to}:${length}`).join(" "),
  nodes
    .flatMap(({ id, weight }) => (weight ? `${id}=${weight}` : []))
    .sort()
    .join(" "),
];

/** Answers each question with the choice whose label matches, and allows no further one. */
async function follow(texts, answers = [], options = {}) {
  const outcome = await importNetwork(filesOf(texts), options);
  const [answer, ...rest] = answers;
  if (!answer) {
    expect(outcome.question?.text ?? outcome.message).toBeUndefined();
    return outcome.instance;
  }
  const choice = outcome.question?.choices.find(({ label }) => answer.test(label));
  expect(
    choice,
    `${answer} in ${JSON.stringify(outcome.question ?? outcome.message)}`,
  ).toBeDefined();
  return follow(texts, rest, { ...options, ...choice.options });
}

const PATH = { "edges.csv": "from,to,length|0,1,5|1,2,7|2,3,9" };
const ON_PATH = "0-1:5 1-2:7 2-3:9";
const PLACED = { ...PATH, "nodes.csv": "id,x,y|0,0,0|1,50,0|2,120,0|3,210,0" };

const PANDAPOWER = {
  "bus.csv":
    ",name,vn_kv,in_service|0,A,20,True|1,B,0.4,True|2,C,0.4,True|3,D,0.4,True|4,E,0.4,True",
  "bus_geodata.csv": ",x,y,coords|0,0,0,|1,1,0,|2,2,0,|3,2,1,|4,3,1,",
  "line.csv":
    ",name,from_bus,to_bus,length_km,r_ohm_per_km,in_service|0,,1,2,2,0.2,True|1,,2,3,3,0.2,True|2,,3,1,4,0.2,True",
  "trafo.csv": ",name,hv_bus,lv_bus,sn_mva,pfe_kw,in_service|0,T,0,1,0.4,1.2,True",
  "switch.csv": ",bus,element,et,closed|0,3,2,l,False|1,3,4,b,True|2,0,0,t,True|3,1,2,b,False",
  "load.csv": ",name,bus,p_mw,q_mvar,in_service|0,,2,1,0.5,True|1,,4,2,0.5,True",
  "sgen.csv": ",name,bus,p_mw,in_service|0,,3,9,False",
  "res_load.csv": ",p_mw,q_mvar|0,1,0.5|1,2,0.5",
  "res_line.csv": ",p_from_mw,p_to_mw,pl_mw|0,1.5,-1.4,0.1|1,1.5,-1.4,0.1|2,0,0,0",
  "dcline.csv": ",name,from_bus,to_bus,p_mw",
};

const PYPSA = {
  "network.csv": "name,pypsa_version,srid|net,0.30.0,4326",
  "snapshots.csv": ",snapshot,objective|0,2020-01-01 00:00:00,1.0|1,2020-01-01 01:00:00,1.0",
  "buses.csv": "name|a|b|c",
  "carriers.csv": "",
  "lines.csv": "name,bus0,bus1,x,length|l1,a,b,0.1,5|l2,b,c,0.1,7",
  "generators.csv": "name,bus,p_nom,p_set|g,a,100,4",
  "generators-p_max_pu.csv": ",g|0,0.5|1,0.7",
  "buses-v_mag_pu.csv": ",a,b,c|0,1.0,0.9,0.9|1,1.0,0.9,0.8",
  "loads.csv": "name,bus,p_set|x,c,0|y,b,0",
  "loads-p_set.csv": ",x,y|0,1,10|1,3,30",
  "loads-q_set.csv": ",x,y|0,1,1|1,1,1",
};

const SIMBENCH = {
  "Node.csv":
    "id;type;vmR;substation;coordID;voltLvl|Bus 1;busbar;20;NULL;coord_0;5|Bus 2;node;0.4;NULL;coord_0;7|Bus 2_1;auxiliary;0.4;NULL;coord_0;7|Bus 3;node;0.4;NULL;coord_1;7",
  "Coordinates.csv": "id;x;y;subnet|coord_0;11.4;53.6;LV|coord_1;11.5;53.7;LV",
  "Line.csv": "id;nodeA;nodeB;type;length;loadingMax|Line 1;Bus 2_1;Bus 3;NAYY;2;100",
  "Switch.csv": "id;nodeA;nodeB;type;cond;voltLvl|Switch 1;Bus 2;Bus 2_1;LS;1;7",
  "Transformer.csv": "id;nodeHV;nodeLV;type;tappos;loadingMax|Trafo 1;Bus 1;Bus 2;T;0;100",
  "Load.csv": "id;node;profile;pLoad;qLoad;sR|Load 1;Bus 3;H0-A;0.006;0.002;0.007",
  "RES.csv": "id;node;type;pRES;qRES|SGen 1;Bus 3;PV;0.02;0",
  "LoadProfile.csv": "time;H0-A_pload;H0-A_qload|01.01.2016 00:00;0.2;0.1|01.01.2016 00:15;0.3;0.1",
};

const DHNX = {
  "pipes.csv":
    "id,from_node,to_node,length|0,producers-0,forks-0,9|1,forks-0,consumers-0,5|2,forks-0,consumers-1,7",
  "producers.csv": "id,lat,lon|0,50,8",
  "forks.csv": "id,lat,lon|0,50,8.1",
  "consumers.csv": "id,lat,lon|0,50.1,8.1|1,50.2,8.1",
  "consumers-heat_flow.csv": "timestep,0,1|0,8,12|1,10,10",
};

const LAYOUTS = [
  [
    "a typeset -1",
    { "r.csv": "LINKNO,DSLINKNO,Length|1,2,5|2,−1,7|3,−1,2" },
    [/largest/],
    "1-2:5 2-end of 2:7",
    "",
  ],
  [
    "a profile with a title, a gap and final commas",
    { ...PATH, "load.csv": "Winter|,1,3,|0,1,4,|1,NaN,5,|2,3,6," },
    [],
    ON_PATH,
    "1=2 3=5",
  ],
  [
    "EPANET, where an open pipe is in use",
    { "pipes.csv": "ID,Node1,Node2,Length,Status|1,a,b,5,Open|2,b,c,7,Open|3,c,a,1,Closed" },
    [/closed/],
    "a-b:5 b-c:7",
    "",
  ],
  [
    "a header of two lines",
    {
      ...PATH,
      "spot.csv":
        "Node,Load,Ph-1,Ph-1,Ph-2,Ph-2|,Model,kW,kVAr,kW,kVAr|1,Y-PQ,0,0,17,12|3,D-PQ,38,22,2,1",
    },
    [],
    ON_PATH,
    "1=17 3=40",
  ],
  [
    "loads in the rows of branches",
    { "e.csv": "from,to,length,P_kW,Q_kvar|1,2,5,100,60|2,3,7,90,40" },
    [/second end/],
    "1-2:5 2-3:7",
    "2=100 3=90",
  ],
  [
    "nameless loads beside a generator",
    { ...PATH, "bus.txt": "0 0 0|1 10 6|2 9 4|3 12 8", "gen.txt": "0 50" },
    [/column 2" in bus/],
    ON_PATH,
    "1=10 2=9 3=12",
  ],
  [
    "a profile without time steps",
    { ...DHNX, "consumers-heat_flow.csv": "0,1|8,12|10,10" },
    [],
    "producers-0-forks-0:9 forks-0-consumers-0:5 forks-0-consumers-1:7",
    "consumers-0=9 consumers-1=11",
  ],
  [
    "0 among ids with gaps",
    { "r.csv": "from,to,length|1,3,5|3,0,7|8,0,2" },
    [/^No/, /largest/],
    "1-3:5 3-end of 3:7",
    "",
  ],
  [
    "resistances, but places too",
    { "e.csv": "bus0,bus1,r|a,b,0.1", "buses.csv": "name,x,y|a,0,0|b,3,4" },
    [/measure/],
    "a-b:5",
    "",
  ],
  ["pandapower", PANDAPOWER, [/All/, /length 0/, /"closed"/], "1-2:2 2-3:3 0-1:0 3-4:0", "2=1 4=2"],
  ["PyPSA", PYPSA, [], "a-b:5 b-c:7", "b=20 c=2"],
  [
    "SimBench",
    SIMBENCH,
    [/All/, /length 0/],
    "Bus 2_1-Bus 3:2 Bus 2-Bus 2_1:0 Bus 1-Bus 2:0",
    "Bus 3=0.006",
  ],
  [
    "DHNx",
    DHNX,
    [],
    "producers-0-forks-0:9 forks-0-consumers-0:5 forks-0-consumers-1:7",
    "consumers-0=9 consumers-1=11",
  ],
  [
    "OpenDSS",
    {
      "lines.csv": "Bus1,Bus2,Length|1.1.2.3,2.1.2.3,5|2.3,7.3,7",
      "loads.csv": "Name,Bus1,kW|S1,7.3,4|S2,2.1,1",
    },
    [],
    "1-2:5 2-7:7",
    "2=1 7=4",
  ],
  ["phases on loads only", { ...PATH, "loads.csv": "Bus,kW|3.1,4|3.2,1" }, [], ON_PATH, "3=5"],
  [
    "phases without buses",
    { "e.csv": "from,to,length|a.1,b.1,5|b.2,c.2,7" },
    [/phases/],
    "a-b:5 b-c:7",
    "",
  ],
  [
    "outline numbers",
    { "e.csv": "bus1,bus2,length|1.1,1.1.2,5|1.1.2,1.1.2.3,7" },
    [],
    "1.1-1.1.2:5 1.1.2-1.1.2.3:7",
    "",
  ],
  [
    "slips of case",
    { "e.csv": "from,to,length|a,Elm,5|ELM,c,7" },
    [/spellings/],
    "a-Elm:5 Elm-c:7",
    "",
  ],
  [
    "long names",
    {
      "e.csv":
        "no,dn,start_node_ref,start_node_z,end_node_ref,end_node_z,length|1,80,a,3,b,3,5|2,80,b,3,c,3,7",
    },
    [],
    "a-b:5 b-c:7",
    "",
  ],
  [
    "HydroRIVERS",
    {
      "r.csv":
        "HYRIV_ID,NEXT_DOWN,MAIN_RIV,LENGTH_KM,DIST_DN_KM|11,12,12,5,7|12,0,12,7,0|13,0,13,2,0",
    },
    [/largest/],
    "11-12:5 12-end of 12:7",
    "",
  ],
  [
    "NHDPlus",
    { "r.csv": "COMID,toCOMID,LENGTHKM|11,12.0,5|12,,7" },
    [],
    "11-12:5 12-end of 12:7",
    "",
  ],
  [
    "-9999 without names",
    { "r.txt": "1 2 5.5|2 -9999 7|3 -9999 2" },
    [/largest/],
    "1-2:5.5 2-end of 2:7",
    "",
  ],
  [
    "0 among long ids",
    { "r.csv": "from,to,length|5001,5002,5|5002,0,7|5003,0,2" },
    [/^Yes/],
    "5001-5002:5 5002-0:7 5003-0:2",
    "",
  ],
  ["0 as a root", { "r.csv": "from,to,length|1,0,5|2,0,7" }, [], "1-0:5 2-0:7", ""],
  ["roots under 0", { "r.csv": "id,parent,length|1,0,0|2,1,5|3,0,0" }, [/largest/], "1-2:5", ""],
  [
    "MATPOWER",
    {
      "branch.txt": "1 2 0.5 0.25 0 1|2 3 0.75 0.5 0 1",
      "bus.txt": "1 3 0 0 0|2 1 10 6 0|3 1 9 4 0",
    },
    [/column 3/, /column 3/],
    "1-2:0.5 2-3:0.75",
    "2=10 3=9",
  ],
  [
    "nameless places",
    { "e.csv": "from,to|a,b|b,c", "n.txt": "a 0 0|b 3 4|c 3 6" },
    [/coordinates/],
    "a-b:5 b-c:2",
    "",
  ],
  [
    "places by the file's name",
    { "e.csv": "from,to|a,b|b,c", "BusCoords.dat": "a 0 0|b 3 4|c 3 6" },
    [],
    "a-b:5 b-c:2",
    "",
  ],
  [
    "an own id beside the node",
    { ...PATH, "c.csv": "id,supply node,demand|1,3,4|2,0,6" },
    [],
    ON_PATH,
    "0=6 3=4",
  ],
  [
    "an own id beside other numbers",
    { ...PATH, "c.csv": "id,tap,demand|1,3,4|2,0,6" },
    [/tap/],
    ON_PATH,
    "0=6 3=4",
  ],
  ["row numbers", { ...PATH, "c.csv": ",demand|0,4|1,6" }, [/without/], ON_PATH, ""],
  [
    "places against ids",
    { ...PLACED, "houses.csv": "id,x,y,demand|1,210,0,4|2,0,0,6" },
    [],
    ON_PATH,
    "0=6 3=4",
  ],
  ["demand of 0", { ...PATH, "n.csv": "node,demand|1,0|2,0" }, [/no demand/], ON_PATH, ""],
  ["loads that match nothing", { ...PATH, "loads.txt": "p 4|q 6" }, [/no demand/], ON_PATH, ""],
  [
    "a profile by node",
    { ...PATH, "demand.csv": "time,1,3|00:00,1,4|01:00,3,6" },
    [],
    ON_PATH,
    "1=2 3=5",
  ],
  [
    "a row of types",
    { "e.csv": "from,to,length|int64,int64,float64|-,-,m|0,1,5|1,2,7|2,3,9" },
    [],
    ON_PATH,
    "",
  ],
  [
    "numbers in a header",
    { "e.csv": "from,to,length,1,0.5|a,b,5,2,2|b,c,7,3,3" },
    [],
    "a-b:5 b-c:7",
    "",
  ],
  [
    "a short negative length",
    { "e.csv": "from,to,length|a,b,5|b,c,-0.1" },
    [/for 0/],
    "a-b:5 b-c:0",
    "",
  ],
  [
    "lengths in two units",
    { "a.csv": "from,to,length_m|a,b,5", "b.csv": "from,to,length_km|b,c,7" },
    [/All/],
    "a-b:5 b-c:7000",
    "",
  ],
  [
    "a table of edges too few",
    { ...PATH, "pumps.csv": "from,to,head|3,4,20", "more.csv": "from,to,length|4,5,1|0,9,2" },
    [/Only more/, /Add the edges/, /length 0/],
    "4-5:1 0-9:2 0-1:5 1-2:7 2-3:9 3-4:0",
    "",
  ],
  [
    "switches by their ends",
    {
      "e.csv": "id,from,to,length|1,a,b,5|2,b,c,7|3,c,a,1",
      "s.csv": "id,from,to,state|1,a,c,open",
    },
    [/Only e/, /open/],
    "a-b:5 b-c:7",
    "",
  ],
];

test.each(LAYOUTS)("%s", async (_, texts, answers, edges, weights) => {
  expect(spelt(await follow(texts, answers))).toEqual([edges, weights]);
});

test.each(LAYOUTS)("every choice leads to a network with demand: %s", async (_, texts) => {
  for (const { instance, message, answers } of await endingsOf(filesOf(texts))) {
    expect(message, answers.join(" → ")).toBeUndefined();
    expect(instance.nodes.some(({ weight = 1 }) => weight > 0)).toBe(true);
  }
});

test("nodes are placed by several tables, or by one to which they refer", async () => {
  const xs = ({ nodes }) => nodes.map(({ x }) => x);
  expect(xs(await follow(DHNX))).toEqual([8, 8.1, 8.1, 8.1]);
  expect(xs(await follow(SIMBENCH, [/All/, /length 0/]))).toEqual([11.4, 11.4, 11.4, 11.5]);
});

test("a profile's peak can be chosen", async () => {
  expect(spelt(await follow(PYPSA, [], { demand: ["peak"] }))[1]).toBe("b=30 c=3");
});

test.each([
  [{ length: "size" }, /"size" in other.csv cannot serve for the length/],
  [{ leaveOutWhere: [{ column: "size", values: ["4"] }] }, /Nothing says which edges/],
])("no message denies a column that exists: %j", async (options, message) => {
  const files = filesOf({ ...PATH, "other.csv": "code,size|p,4|q,6" });
  expect((await importNetwork(files, options)).message).toMatch(message);
});

test("sheets that serve nothing block nothing", async () => {
  const content = workbook({
    cables: [["from", "to", "length"]],
    lines: [
      ["from", "to", "length"],
      ["a", "b", 5],
    ],
    matrix: [
      [0, 1, 2],
      [1, 0, 3],
      [2, 3, 0],
    ],
    prices: [
      ["hour", "price"],
      [0, 30],
      [1, 40],
    ],
  });
  const { instance } = await importNetwork([{ name: "grid.xlsx", content }]);
  expect(spelt(instance)).toEqual(["a-b:5", ""]);
});

test.each([
  ["from,to,length_km|a,b,5", "km"],
  ["from,to,Length [feet]|a,b,5", "ft"],
  ["from,to,length,unit|a,b,5,m|b,c,1,km", "m"],
  ["from,to,length|a,b,5", undefined],
])("the instance keeps a unit that is declared: %s", async (text, unit) => {
  expect((await follow({ "e.csv": text })).lengthUnit).toBe(unit);
});
