case 23.122 4.4.3.1 At switch-on: the registered PLMN, then home, then the user's list, then the operator's
variant hplmn homes=none home=001-01
variant ehplmn homes=002-08,002-09,001-01 home=002-09
vary mode in ps cs-ps

ue mode=$mode
usim equivalent-home-plmns=$homes user-plmns=002-02:eutran operator-plmns=002-03:eutran,002-02
usim guti=002-04:32769:1:00000009 last-tai=002-04:1 eps-update-status=updated
# The lower its rank, the stronger its cell.
cell R eutran plmn=002-04 level=-100
cell H eutran plmn=$home level=-95
cell U eutran plmn=002-02 level=-90
cell O eutran plmn=002-03 level=-85
cell X eutran plmn=002-05 level=-80

power on
1  use attach-request on R mode=$mode id=002-04:32769:1:00000009 tai=002-04:1
   use accept-attach guti=002-04:32769:1:00000001
   release

define restart
  param cell mode gone from ksi
  use switch-off
  cells $gone=off
  power on
  use attach-request on $cell mode=$mode id=$from:32769:1:00000001 ksi=$ksi tai=$from:1 lai=$from:1 tmsi=TMSI-1
end
2  use restart on H mode=$mode gone=R from=002-04 ksi=1
   use accept-attach guti=$home:32769:1:00000001
   check eps-status=home
   release
3  use restart on U mode=$mode gone=H from=$home ksi=2
   use accept-attach guti=002-02:32769:1:00000001
   check eps-status=roaming
   release
4  use restart on O mode=$mode gone=U from=002-02 ksi=3
