case 23.122 4.4.3.1.1 Networks on no list come last: those of high quality, then the others by level
vary mode in ps cs-ps

ue mode=$mode
usim operator-plmns=001-02 forbidden-plmns=002-05
cell G level=-110
cell Q eutran plmn=002-02 level=-100 high-quality=yes
cell S eutran plmn=002-03 level=-80
cell W eutran plmn=002-04 level=-90
cell F eutran plmn=002-05 level=-60 high-quality=yes

power on
for cell in G Q S W
   use attach-request on $cell mode=$mode
   send ATTACH-REJECT cause=11
   release
end
silence 10min
check eps-status=denied
