case 24.301 5.5.1.2.4 The network's policy decides whether an unsecured redirection to GERAN is followed

variant allowed   policy=0
variant forbidden policy=1
variant secured   policy=1

define accept
    use accept-attach network-policy=$policy
end

cell X geran rai=RAI-1 suitable
# Nothing has allowed it since the UE was switched on.
1  use attaching on A
   release redirect=X
   check cell=A
2  expect EMM:ATTACH-REQUEST on A after 10s
   use accept
3  if secured
       release redirect=X
   else
       release redirect=X unsecured
   end
4  if forbidden
       silence
       check cell=A
   else
       expect ROUTING-AREA-UPDATE-REQUEST on X
   end
