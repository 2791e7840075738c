case 23.122 4.4.3.3.1 The periodic search moves to another network's listed technology, and not within the network
variant another-network plmn=002-102
variant the-same-network plmn=002-101

usim operator-plmns=$plmn:utran
cell U utran plmn=$plmn
cell V eutran plmn=$plmn tac=9
0  use registered on I
if another-network
1  cells U=-100 V=-70
2  expect ROUTING-AREA-UPDATE-REQUEST on U after 60min from 0
else
1  cells U=-100
2  silence 3h                        # case h
end
