// Half of a channel with upstream 2, heated 6 and downstream 2, in half-widths.
//   gmsh -2 short-channel.geo                      triangles
//   gmsh -2 -order 2 -setnumber quads 1 short-channel.geo
DefineConstant[ upstream = 2, heated = 6, downstream = 2, coarse = 0.35, fine = 0.03, quads = 0 ];

Point(1) = {-upstream, 0, 0, coarse};
Point(2) = {heated + downstream, 0, 0, coarse};
Point(3) = {heated + downstream, 1, 0, coarse};
Point(4) = {heated, 1, 0, fine};
Point(5) = {0, 1, 0, fine};
Point(6) = {-upstream, 1, 0, coarse};
Point(7) = {heated / 2, 1, 0, coarse / 2};
Line(1) = {1, 2};
Line(2) = {2, 3};
Line(3) = {3, 4};
Line(4) = {4, 7};
Line(5) = {7, 5};
Line(6) = {5, 6};
Line(7) = {6, 1};
Curve Loop(1) = {1:7};
Plane Surface(1) = {1};
If (quads)
  Recombine Surface{1};
EndIf

Physical Curve("axis") = {1};
Physical Curve("outlet") = {2};
Physical Curve("heated wall") = {4, 5};
Physical Curve("outer wall") = {3, 6};
Physical Curve("inlet") = {7};
Physical Surface("fluid") = {1};
