case 24.301 5.5.1.2.5 After #42 a network is left out for twice the search period that applies
variant ordinary coverage=normal minimum=0min time=2h
variant minimum coverage=normal minimum=90min time=3h
variant nb-iot coverage=narrowband minimum=0min time=144h

usim minimum-search-period=$minimum
cell G coverage=$coverage
use attaching on G
use secure
1  send ATTACH-REJECT cause=42
   check set-aside=$time
