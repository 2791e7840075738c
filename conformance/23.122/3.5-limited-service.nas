case 23.122 3.5 With only a forbidden PLMN in reach, the UE camps there for emergency calls

usim forbidden-plmns=002-101
cells I=serving
power on
1  silence 5min
   check cell=I suitable=no emm=DEREGISTERED.LIMITED-SERVICE eps-reason=limited-service
2  user data
   observe refused data-pending
3  cells A=suitable
   expect ATTACH-REQUEST on A
