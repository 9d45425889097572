# A comment.
Creator "a ] b"
graph [
  node [ id 10 label "&#49;" graphics [ x 0 y 0 ] ]
  node [ id 20 label "2" ]
  node [ id 30 label "3" ]
  node [ id 40 label "4" ]
  edge [ source 10 target 20 value 5 graphics [ width 9 ] ]
  edge [ target 30 source 20 value 3 ]
  edge [ source 10 target 30 value 4 ]
  edge [ source 30 target 40 value 7 ]
]
