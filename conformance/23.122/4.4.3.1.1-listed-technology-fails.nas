case 23.122 4.4.3.1.1 A network is tried on its other technologies when the listed one fails
variant lost
variant rejected

usim operator-plmns=002-81:eutran
cell L eutran plmn=002-81 level=-100
cell U utran plmn=002-81 level=-70
power on
1  expect EMM:ATTACH-REQUEST on L
if lost
2  cells L=off
else
2  send EMM:ATTACH-REJECT cause=15
   release
end
3  expect GMM:ATTACH-REQUEST on U within 1min
