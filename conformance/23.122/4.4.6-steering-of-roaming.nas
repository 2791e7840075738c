case 23.122 4.4.6 Steering puts a network first, lifts its ban, and has the UE look for it at once
variant idle
variant connected

usim operator-plmns=001-02 forbidden-plmns=001-03,003-01
cell H eutran tai=001-03:8
use registered-and-connected on G
cells H=suitable
if idle
    release
end
1  usim steer 001-03:eutran
   check forbidden-plmns=003-01 usim.forbidden-plmns=003-01
if connected
    observe no search
    release
end
2  expect TRACKING-AREA-UPDATE-REQUEST on H
