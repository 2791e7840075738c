case 24.301 5.5.1.2.6 A network that never answers gets five attach requests, and five more after each T3402

# Five attempts take 5 x 15 s of T3410 and 4 x 10 s of T3411, and T3402 is 12 min. So a round
# starts every 835 s, and the fifth has ended after 3455 s.
cells A=serving
1  power on
2  expect ATTACH-REQUEST at-least=5 at-most=5 within 834s
3  expect ATTACH-REQUEST at-least=25 at-most=25 within 1h from 1
