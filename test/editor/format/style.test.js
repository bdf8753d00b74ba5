// The style, shown on programs that are written to be hard. Read the snapshots to see it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { format } from 'lectern-js';
import { limits } from '#lib/source/limits.js';
import { assertSnapshot } from '../../support/snapshot.js';

const N = 'aRatherLongVariableName';
const S = '"a rather long string, which is never broken"';

const PROGRAMS = {
  bkit: `Var:a[2][2]={{1,2},{3,4}},b=1.e3,${N}1,${N}2,${N}3=${S};
Var: rows[4] = {
1,0, ** first **
0,1
}, squares[30]={${Array.from({ length: 30 }, (_, n) => n * n)}};


Function:f Parameter:${N}1,${N}2[10],${N}3,${N}4 Body:Iff(1)Thenx=-.1.-.-.2.;ElseIf!!a Then
      ** nothing to do **
** otherwise **
Else y=--1--2;
** last of the block **
EndIf.Do Whilea Do EndWhile.While(${N}>1)&&(${N}<2)&&(${N}==3)||(${N}!=4)EndDo.
For(${N}=0,${N}<${N}+${N},${N}*2)Do print(join(${S},join(${S},${S})));EndFor.
If(${N}>1)&&(${N}<2)&&(${N}==3)||(${N}!=4)Then Return{1}[0];EndIf.
${N}[${N}+1][${N}]=${N}[${N}-1][2]; foo (** size ** 1,2** c **)[1]=(a)[2];
EndBody.`,
  bluejay: `fun f int(a int,b string)return 1;
fun g void()
\tif(a)if(b)x:=1;else x:=2;
\telse
\t\tif(c)y:=!1;if(d)y:=(a<b)?a:b;
\t\t# still in the else
\t# before the loop
\twhile(${N}>1&&${N}<2&&${N}==3||${N}<>4&&${N})x:=1;
\totherwise return
fun nothing void()
# the program
if(a)print_string(${S.replace('a rather', 'a rather, rather, rather, rather, rather, rather')});
else if(b)
     x:=(${N}>${N})?${N}+${N}:${N}-${N};
f(1,"");# one
g();     # two
g()`,
  '3kp': `program p;int a[+3];int f(int a,b;char c){if a then;else;while x do;write(a,b);write(a+b)*2,c;
switch a of{case 1 .. 2:x=1;case 1. .. 2:{y=2}case 3:;case -1:if a then b else c;end}
repeat x=x+1;until x in 1..-5;if(a)return-1;for i=n(down to)-1 do if a then
  b;
  // in the if
// after the loop
{};write ${S},${S},${S};}
{read (a[0]);}.// the end`,
  gojolink: `func f(int[]a) # cuts the heading off
{a :: i+1=a:: -1;x=( a : i )**-2; #"quoted" y=1;
x=1 # without a semicolon
if(a<b){ #"a statement";
elif(1);}
# between the arms
elif(a>b){# only a comment
}
else{a.assign(0,9);;};
cout<<#"lost if the lines were joined"
"text";
a[3]=[1,2];g(a[],a . get(1));return 0}`,
  kazm: `#include<math.h>
class A{int x;~A(){}};class B
{ }
int f(int [] ${N}1,tuple(int,String)[] ${N}2,array int[5] ${N}3){
if(a){}// nothing
else if(!b==c){x --;y=x--1;z=--x;z=- -x;}else{return[1,2];}
if(${N}>1&&${N}<2&&${N}==3||${N}!=4&&${N}){s=String (t);}
String s=me.title.concat(${S}).concat(${S}).concat(x);
x = a // first
 + b // second
 + c;
g(a, // first
  b, /* label */ c

  // last
);
bank.settle([(${N},${N},3000),(${N},${N},5005)]);
for(int ${N}=0;${N}<len(${N}.items);${N}++){println(${S},x,${S},y[1],1 .len);}
${N}+=${N}[(${N}+${N})%size][(${N}+${N})%size];
}`,
};

for (const [language, source] of Object.entries(PROGRAMS)) {
  test(`the style of ${language}`, () => {
    const { text } = format(source, { language });
    assertSnapshot(`format/${language}`, source, text);
    assert.notEqual(text, source);
    assert.equal(format(text, { language }).text, text);
  });
}

const bluejay = (source) => format(source, { language: 'bluejay' });

test('a program with a syntax error comes back as it was, with the error', () => {
  const source = '\uFEFFif(1\r\n  exit( 0 );';
  const { text, diagnostics } = format(source, { language: 'bluejay', filename: 'a' });
  assert.equal(text, source);
  assert.deepEqual([diagnostics[0].severity, diagnostics[0].filename], ['error', 'a']);
  assert.throws(() => format(source, { language: 'c' }), TypeError);
});

test('errors of types, and a missing main part, are no obstacle', () => {
  assert.deepEqual(bluejay('x:="";'), { text: 'x := "";\n', diagnostics: [] });
  assert.equal(format('program p;int a;', { language: '3kp' }).text, 'program p;\nint a;\n');
});

test('the ends of a file lose their blank lines, and a comment keeps its spaces', () => {
  assert.equal(bluejay(' \n\n').text, '');
  assert.equal(bluejay('\n\n  # a  \n\n\n\nf(1, # b \n2);  \n\n').text, '# a  \n\nf(1, # b \n  2);\n');
});

test('line endings become the commonest kind, also in comments', () => {
  const { text } = format('\uFEFF/* a\nb */\r\nint x;\r\nint y;', { language: 'kazm' });
  assert.equal(text, '\uFEFF/* a\r\nb */\r\nint x;\r\nint y;\r\n');
});

test('the deepest and the longest that the compiler takes can be formatted', () => {
  const { nesting, chain } = limits;
  const deep = `${'if (1) '.repeat(nesting)}x := ${'f(1, '.repeat(nesting - 1)}1${')'.repeat(nesting - 1)};`;
  for (const source of [deep, `x := 1${'+1*2'.repeat(chain - 2)};`]) {
    const { text, diagnostics } = bluejay(source);
    assert.deepEqual(diagnostics, []);
    assert.equal(text.replace(/\s/g, ''), source.replace(/\s/g, ''));
  }
});

test('a program that indentation would take past the size limit is left', () => {
  const source = `${'{'.repeat(250)}${'x;'.repeat(limits.sourceSize / 1000)}${'}'.repeat(250)}`;
  const { text, diagnostics } = format(source, { language: 'kazm' });
  assert.deepEqual([text === source, diagnostics.map(({ code }) => code)], [true, ['source-too-large']]);
});

test('a comment ends its own line, and no other', () => {
  for (const statement of [
    'int b = // why\n    (a + 1) * 2;',
    'b = a * // why\n    c + d - e;',
    'b = a + c * // why\n    d + e;',
    'b = f(1, // why\n    g(2), h(3)) + c;',
    'print(f(a, // why\n    b), c, (d));',
    's = // why\n    s.concat(t).concat(u);',
    'for (int i = 0; // why\n        i < n; i++)\n{\n}',
    'print(\n    a, // why\n    b\n);',
  ]) {
    const { text } = format(statement, { language: 'kazm' });
    assert.equal(text.replace(/^ +/gm, ''), `${statement.replace(/^ +/gm, '')}\n`);
  }
});
