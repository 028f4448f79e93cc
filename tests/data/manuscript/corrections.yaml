second:
  - {after: second, left: '(n+1)(', old: '2n-1', new: '2n+1', right: ')'}
vanishing:
  - {after: third, left: '$i', old: '\le', new: '<', right: 'j$'}
  - {after: third, left: '$j', old: '\le', new: '<', right: '0$'}
  - {after: third, left: 'as is', old: 'is', new: '', right: 'easily'}
