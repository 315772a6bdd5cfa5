// The source of the meshes beside it, saved by Gmsh 4.8: gmsh -2 tiny.geo, with what each name says among
//   -format msh22|msh40|msh41   -bin   -order 2   -save_parametric   -setnumber quads|upright 1
//   -setnumber Mesh.SecondOrderIncomplete 1
DefineConstant[ quads = 0, upright = 0 ];
xs[] = {-2, 8, 8, 6, 0, -2};
rs[] = {0, 0, 1, 1, 1, 1};
For i In {0:5}
  If (upright)
    Point(1 + i) = {5e-6 * rs[i], 5e-6 * xs[i], 0, 3e-6};
  Else
    Point(1 + i) = {xs[i], rs[i], 0, 0.6};
  EndIf
EndFor
For i In {1:6}
  Line(i) = {i, i % 6 + 1};
EndFor
Curve Loop(1) = {1:6};
Plane Surface(1) = {1};
If (quads)
  Mesh.RecombinationAlgorithm = 0;
  Recombine Surface{1};
  ReverseMesh Surface{1};
EndIf
If (!upright)
  Physical Curve("AXIS") = {1};
  Physical Curve("Outlet") = {2};
  Physical Curve("Heated_Wall") = {4};
  Physical Curve("wall") = {3:5};
  Physical Curve("inlet") = {6};
  Physical Surface("gas") = {1};
EndIf
