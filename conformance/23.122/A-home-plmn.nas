case 23.122 annex A Which network is the home PLMN, with and without the length of the MNC
variant usa imsi=310410123456789 digits=0 plmn=310-410 status=home
variant usa-neighbour imsi=310410123456789 digits=0 plmn=310-411 status=roaming
variant canada imsi=302720123456789 digits=0 plmn=302-720 status=home
variant mexico imsi=334020123456789 digits=0 plmn=334-020 status=home
variant india-three imsi=405857123456789 digits=0 plmn=405-857 status=home
variant india-two imsi=405517123456789 digits=0 plmn=405-51 status=home
variant germany imsi=262017123456789 digits=0 plmn=262-01 status=home
variant germany-neighbour imsi=262017123456789 digits=0 plmn=262-02 status=roaming
variant test-network imsi=001010123456789 digits=0 plmn=001-010 status=roaming
variant test-network-three imsi=001010123456789 digits=3 plmn=001-010 status=home
variant said-to-be-two imsi=310410123456789 digits=2 plmn=310-410 status=roaming
variant zero-suffix imsi=310410123456789 digits=3 plmn=310-41 status=home
variant no-zero-suffix imsi=310411123456789 digits=3 plmn=310-41 status=roaming
variant two-digits-broadcast imsi=722341123456789 digits=3 plmn=722-34 status=home

if $digits=0
   usim imsi=$imsi
else
   usim imsi=$imsi mnc-digits=$digits
end
cell V eutran plmn=$plmn
use registered on V
1  check eps-status=$status
