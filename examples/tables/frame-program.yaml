# How an office reads the tables of its frame program: `nachweis batch --mapping FILE`.
map:
  Vz: V_Ed
ignore: [N, My]
group: Stab
