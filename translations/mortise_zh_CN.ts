<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
  <context>
    <name>Mortise</name>
    <message>
      <source>
Memory holds the error at %L1 px</source>
      <translation>
受内存限制，误差保持在 %L1 px</translation>
    </message>
    <message>
      <source>"(" is needed, but %1</source>
      <translation>需要 "("，但%1</translation>
    </message>
    <message>
      <source>")" is needed, but %1</source>
      <translation>需要 ")"，但%1</translation>
    </message>
    <message>
      <source>"children" cannot be set; use add, remove or reparent</source>
      <translation>不能设置 "children"；请使用 add、remove 或 reparent</translation>
    </message>
    <message>
      <source>"columns" and "rows" must be odd numbers from 3 to %1</source>
      <translation>"columns" 和 "rows" 必须是 3 到 %1 的奇数</translation>
    </message>
    <message>
      <source>"do" is %1, but must be move, set, add, reparent, remove, undo or redo</source>
      <translation>"do" 为 %1，但必须是 move、set、add、reparent、remove、undo 或 redo</translation>
    </message>
    <message>
      <source>"id" must not be empty</source>
      <translation>"id" 不能为空</translation>
    </message>
    <message>
      <source>"index" must be a whole number from 0 to the length of the list</source>
      <translation>"index" 必须是 0 到列表长度之间的整数</translation>
    </message>
    <message>
      <source>"level" must be from 0 to the limit of %1</source>
      <translation>"level" 必须介于 0 和上限 %1 之间</translation>
    </message>
    <message>
      <source>"normal" has no length</source>
      <translation>"normal" 的长度为零</translation>
    </message>
    <message>
      <source>"op" is %1, but must be add, subtract or intersect</source>
      <translation>"op" 为 %1，但必须是 add、subtract 或 intersect</translation>
    </message>
    <message>
      <source>"planes" holds a normal of no length</source>
      <translation>"planes" 含有长度为零的法线</translation>
    </message>
    <message>
      <source>"points" and "uvs" must have %1 entries each</source>
      <translation>"points" 和 "uvs" 必须各有 %1 项</translation>
    </message>
    <message>
      <source>"points" or "uvs" holds a number that is not finite</source>
      <translation>"points" 或 "uvs" 含有非有限数</translation>
    </message>
    <message>
      <source>"radius" must be above 0</source>
      <translation>"radius" 必须大于 0</translation>
    </message>
    <message>
      <source>"radius" passes the limit of %1 voxels</source>
      <translation>"radius" 超过 %1 个体素的上限</translation>
    </message>
    <message>
      <source>"scale" must not be 0 on any axis</source>
      <translation>"scale" 在任何轴上都不能为 0</translation>
    </message>
    <message>
      <source>"size" must be above 0 on every axis</source>
      <translation>"size" 在每个轴上都必须大于 0</translation>
    </message>
    <message>
      <source>"smoothAngle" must be from 0 to 180</source>
      <translation>"smoothAngle" 必须介于 0 和 180 之间</translation>
    </message>
    <message>
      <source>"textureMotion" must hold four vectors</source>
      <translation>"textureMotion" 必须包含四个向量</translation>
    </message>
    <message>
      <source>"textureMotion" must not flatten space</source>
      <translation>"textureMotion" 不得压扁空间</translation>
    </message>
    <message>
      <source>"voxel" must be from 0.0001 to %1</source>
      <translation>"voxel" 必须介于 0.0001 和 %1 之间</translation>
    </message>
    <message>
      <source>%1
%2, id %3</source>
      <translation>%1
%2，ID %3</translation>
    </message>
    <message>
      <source>%1   size %2</source>
      <translation>%1   尺寸 %2</translation>
    </message>
    <message>
      <source>%1 (%2): %3</source>
      <translation>%1（%2）：%3</translation>
    </message>
    <message>
      <source>%1 (a) and %2 (b)</source>
      <translation>%1 (a) 与 %2 (b)</translation>
    </message>
    <message>
      <source>%1 (id %2)</source>
      <translation>%1（ID %2）</translation>
    </message>
    <message>
      <source>%1 above ground
%L2 chunks · %L3 triangles
%L4 outside the frustum · %L5 below the horizon
%L6 queued · %7</source>
      <translation>离地 %1
%L2 个区块 · %L3 个三角形
%L4 个在视锥外 · %L5 个在地平线下
%L6 个排队中 · %7</translation>
    </message>
    <message>
      <source>%1 and %2 more float free of the level</source>
      <translation>%1 及另外 %2 个悬浮于关卡之外</translation>
    </message>
    <message>
      <source>%1 can be stretched only along its own axes</source>
      <translation>%1 只能沿其自身坐标轴拉伸</translation>
    </message>
    <message>
      <source>%1 cannot be a solid, and is no part of one: %2</source>
      <translation>%1 无法成为实体，也不属于任何实体：%2</translation>
    </message>
    <message>
      <source>%1 cuts nothing</source>
      <translation>%1 没有切到任何内容</translation>
    </message>
    <message>
      <source>%1 does nothing under a planet, where only brushes that subtract or add count</source>
      <translation>%1 在行星下不起作用，那里只有添加或减去的笔刷有效</translation>
    </message>
    <message>
      <source>%1 files cannot be read</source>
      <translation>无法读取 %1 文件</translation>
    </message>
    <message>
      <source>%1 files cannot be read as meshes</source>
      <translation>无法将 %1 文件作为网格读取</translation>
    </message>
    <message>
      <source>%1 files cannot hold a scene</source>
      <translation>%1 文件不能保存场景</translation>
    </message>
    <message>
      <source>%1 files cannot hold meshes</source>
      <translation>%1 文件不能保存网格</translation>
    </message>
    <message>
      <source>%1 floats free of the level</source>
      <translation>%1 悬浮于关卡之外</translation>
    </message>
    <message>
      <source>%1 has changed, and is read again.</source>
      <translation>%1 已更改，已重新读取。</translation>
    </message>
    <message>
      <source>%1 has corners off the grid</source>
      <translation>%1 有角点不在栅格上</translation>
    </message>
    <message>
      <source>%1 has too few arguments: it needs %2</source>
      <translation>%1 的参数太少：需要 %2 个</translation>
    </message>
    <message>
      <source>%1 has too many arguments: it takes %2</source>
      <translation>%1 的参数太多：只接受 %2 个</translation>
    </message>
    <message>
      <source>%1 holds a number that is not finite</source>
      <translation>%1 含有非有限数</translation>
    </message>
    <message>
      <source>%1 holds no textures</source>
      <translation>%1 中没有纹理</translation>
    </message>
    <message>
      <source>%1 is %2, but must be one of: %3</source>
      <translation>%1 为 %2，但必须是以下之一：%3</translation>
    </message>
    <message>
      <source>%1 is buried or cut away, and adds nothing</source>
      <translation>%1 被掩埋或切除，没有添加任何内容</translation>
    </message>
    <message>
      <source>%1 is defined twice</source>
      <translation>%1 定义了两次</translation>
    </message>
    <message>
      <source>%1 is disabled, and is left out</source>
      <translation>%1 已禁用，已忽略</translation>
    </message>
    <message>
      <source>%1 is empty, and is left out</source>
      <translation>%1 为空，已忽略</translation>
    </message>
    <message>
      <source>%1 is given twice</source>
      <translation>%1 给出了两次</translation>
    </message>
    <message>
      <source>%1 is left out: a map cannot hold it</source>
      <translation>已忽略 %1：地图文件无法保存它</translation>
    </message>
    <message>
      <source>%1 is missing</source>
      <translation>缺少 %1</translation>
    </message>
    <message>
      <source>%1 is no number, or is out of range</source>
      <translation>%1 不是数字或超出范围</translation>
    </message>
    <message>
      <source>%1 is not a known field; did you mean %2?</source>
      <translation>%1 不是已知字段；是否想写 %2？</translation>
    </message>
    <message>
      <source>%1 is not a known name</source>
      <translation>%1 不是已知名称</translation>
    </message>
    <message>
      <source>%1 is not a known name; did you mean %2?</source>
      <translation>%1 不是已知名称；是否想写 %2？</translation>
    </message>
    <message>
      <source>%1 is not a number above 0</source>
      <translation>%1 不是大于 0 的数</translation>
    </message>
    <message>
      <source>%1 is not of a format that holds meshes</source>
      <translation>%1 不是可保存网格的格式</translation>
    </message>
    <message>
      <source>%1 is not three numbers, as in 0,10,-5</source>
      <translation>%1 不是形如 0,10,-5 的三个数</translation>
    </message>
    <message>
      <source>%1 is out of range: it passes the limit on coordinates, which is %2 m from the origin</source>
      <translation>%1 超出范围：坐标上限为距原点 %2 m</translation>
    </message>
    <message>
      <source>%1 is skipped: %2</source>
      <translation>已跳过%1：%2</translation>
    </message>
    <message>
      <source>%1 is too small for that at this grid size; choose a finer grid</source>
      <translation>在当前栅格下 %1 太小；请选择更细的栅格</translation>
    </message>
    <message>
      <source>%1 is unbounded, and is left out</source>
      <translation>%1 无界，已忽略</translation>
    </message>
    <message>
      <source>%1 m</source>
      <translation>%1 m</translation>
    </message>
    <message>
      <source>%1 means nothing to this command</source>
      <translation>%1 对此命令没有意义</translation>
    </message>
    <message>
      <source>%1 means nothing to this type of node</source>
      <translation>%1 对此类节点没有意义</translation>
    </message>
    <message>
      <source>%1 means nothing to this type of operation</source>
      <translation>%1 对此类操作没有意义</translation>
    </message>
    <message>
      <source>%1 must be a whole number from %2 to %3</source>
      <translation>%1 必须是 %2 到 %3 的整数</translation>
    </message>
    <message>
      <source>%1 must be from %2 to %3</source>
      <translation>%1 必须介于 %2 和 %3 之间</translation>
    </message>
    <message>
      <source>%1 needs a whole number from 0, not %2</source>
      <translation>%1 需要不小于 0 的整数，而不是 %2</translation>
    </message>
    <message>
      <source>%1 now runs “%2”, and no longer “%3”.</source>
      <translation>%1 现在执行“%2”，不再执行“%3”。</translation>
    </message>
    <message>
      <source>%1 now runs “%2”.</source>
      <translation>%1 现在执行“%2”。</translation>
    </message>
    <message>
      <source>%1 passes the limit of %2 planes a brush</source>
      <translation>%1 超过每个笔刷 %2 个平面的上限</translation>
    </message>
    <message>
      <source>%1 passes the limit on coordinates, which is %2 m from the origin</source>
      <translation>%1 超出坐标上限（距原点 %2 m）</translation>
    </message>
    <message>
      <source>%1 px</source>
      <translation>%1 px</translation>
    </message>
    <message>
      <source>%1 should be %2</source>
      <translation>%1 应为%2</translation>
    </message>
    <message>
      <source>%1 was mended: %2</source>
      <translation>已修复 %1：%2</translation>
    </message>
    <message>
      <source>%1 would be too large for memory at that detail, and has a pixel error of %2</source>
      <translation>%1 在该细节级别下内存不足，像素误差已设为 %2</translation>
    </message>
    <message>
      <source>%1 would have no volume</source>
      <translation>%1 将没有体积</translation>
    </message>
    <message>
      <source>%1 would not be convex</source>
      <translation>%1 将不再是凸体</translation>
    </message>
    <message>
      <source>%1 · [ and ]: radius</source>
      <translation>%1 · [ 和 ]: 半径</translation>
    </message>
    <message>
      <source>%1 × %2</source>
      <translation>%1 × %2</translation>
    </message>
    <message>
      <source>%1, %2 repeats</source>
      <translation>%1, %2 次平铺</translation>
    </message>
    <message>
      <source>%1, drag</source>
      <translation>%1，拖动</translation>
    </message>
    <message>
      <source>%1: expected %2 numbers, found %3</source>
      <translation>%1：应有 %2 个数，实有 %3 个</translation>
    </message>
    <message>
      <source>%1: there is no solid here.</source>
      <translation>%1：此处没有实体。</translation>
    </message>
    <message>
      <source>%1; %2</source>
      <translation>%1；%2</translation>
    </message>
    <message>
      <source>%1[*] – Mortise</source>
      <translation>%1[*] – Mortise</translation>
    </message>
    <message>
      <source>%1°</source>
      <translation>%1°</translation>
    </message>
    <message>
      <source>%L1 km</source>
      <translation>%L1 km</translation>
    </message>
    <message>
      <source>%L1 m</source>
      <translation>%L1 m</translation>
    </message>
    <message>
      <source>%L1 ms</source>
      <translation>%L1 ms</translation>
    </message>
    <message numerus="yes">
      <source>%Ln brushes</source>
      <translation>
        <numerusform>%Ln 个笔刷</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%Ln findings</source>
      <translation>
        <numerusform>%Ln 项发现</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%Ln nodes</source>
      <translation>
        <numerusform>%Ln 个节点</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%Ln problems</source>
      <translation>
        <numerusform>%Ln 个问题</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%Ln splits</source>
      <translation>
        <numerusform>%Ln 次分割</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%Ln triangles</source>
      <translation>
        <numerusform>%Ln 个三角形</numerusform>
      </translation>
    </message>
    <message>
      <source>&amp;About Mortise</source>
      <translation>关于 Mortise(&amp;A)</translation>
    </message>
    <message>
      <source>&amp;Add</source>
      <translation>添加(&amp;A)</translation>
    </message>
    <message>
      <source>&amp;Add a Library File…</source>
      <translation>添加库文件(&amp;A)…</translation>
    </message>
    <message>
      <source>&amp;Add an FGD File…</source>
      <translation>添加 FGD 文件(&amp;A)…</translation>
    </message>
    <message>
      <source>&amp;Align Textures</source>
      <translation>对齐纹理(&amp;A)</translation>
    </message>
    <message>
      <source>&amp;Basic Gestures</source>
      <translation>基本操作(&amp;B)</translation>
    </message>
    <message>
      <source>&amp;Brush</source>
      <translation>笔刷(&amp;B)</translation>
    </message>
    <message>
      <source>&amp;Build</source>
      <translation>构建(&amp;B)</translation>
    </message>
    <message>
      <source>&amp;Chamfer</source>
      <translation>倒角(&amp;C)</translation>
    </message>
    <message>
      <source>&amp;Clip</source>
      <translation>裁切(&amp;C)</translation>
    </message>
    <message>
      <source>&amp;Collision</source>
      <translation>碰撞(&amp;C)</translation>
    </message>
    <message>
      <source>&amp;Copy</source>
      <translation>复制(&amp;C)</translation>
    </message>
    <message>
      <source>&amp;Create</source>
      <translation>创建(&amp;C)</translation>
    </message>
    <message>
      <source>&amp;Delete</source>
      <translation>删除(&amp;D)</translation>
    </message>
    <message>
      <source>&amp;Delete from This Level</source>
      <translation>从此关卡删除(&amp;D)</translation>
    </message>
    <message>
      <source>&amp;Double the Grid</source>
      <translation>栅格加倍(&amp;D)</translation>
    </message>
    <message>
      <source>&amp;Draw with the Surface's Material</source>
      <translation>使用所在表面的材质绘制(&amp;D)</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>编辑(&amp;E)</translation>
    </message>
    <message>
      <source>&amp;Edit Prefab</source>
      <translation>编辑预制件(&amp;E)</translation>
    </message>
    <message>
      <source>&amp;Edit…</source>
      <translation>编辑(&amp;E)…</translation>
    </message>
    <message>
      <source>&amp;Engine</source>
      <translation>引擎(&amp;E)</translation>
    </message>
    <message>
      <source>&amp;Export…</source>
      <translation>导出(&amp;E)…</translation>
    </message>
    <message>
      <source>&amp;Extrude Cage Faces</source>
      <translation>挤出控制笼的面(&amp;E)</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>文件(&amp;F)</translation>
    </message>
    <message>
      <source>&amp;Fit Texture</source>
      <translation>适配纹理(&amp;F)</translation>
    </message>
    <message>
      <source>&amp;Forget the Added Files</source>
      <translation>清除已添加的文件(&amp;F)</translation>
    </message>
    <message>
      <source>&amp;Frame Selection</source>
      <translation>聚焦所选内容(&amp;F)</translation>
    </message>
    <message>
      <source>&amp;Grid</source>
      <translation>栅格(&amp;G)</translation>
    </message>
    <message>
      <source>&amp;Group</source>
      <translation>编组(&amp;G)</translation>
    </message>
    <message>
      <source>&amp;Halve the Grid</source>
      <translation>栅格减半(&amp;H)</translation>
    </message>
    <message>
      <source>&amp;Hide</source>
      <translation>隐藏(&amp;H)</translation>
    </message>
    <message>
      <source>&amp;Hollow</source>
      <translation>挖空(&amp;H)</translation>
    </message>
    <message>
      <source>&amp;Import…</source>
      <translation>导入(&amp;I)…</translation>
    </message>
    <message>
      <source>&amp;Inspect</source>
      <translation>检视(&amp;I)</translation>
    </message>
    <message>
      <source>&amp;Intersect</source>
      <translation>相交(&amp;I)</translation>
    </message>
    <message>
      <source>&amp;Isolate</source>
      <translation>隔离(&amp;I)</translation>
    </message>
    <message>
      <source>&amp;Keys…</source>
      <translation>快捷键(&amp;K)…</translation>
    </message>
    <message>
      <source>&amp;Language</source>
      <translation>语言(&amp;L)</translation>
    </message>
    <message>
      <source>&amp;Lights</source>
      <translation>灯光(&amp;L)</translation>
    </message>
    <message>
      <source>&amp;Local Axes</source>
      <translation>局部坐标轴(&amp;L)</translation>
    </message>
    <message>
      <source>&amp;Lock</source>
      <translation>锁定(&amp;L)</translation>
    </message>
    <message>
      <source>&amp;Make Prefab…</source>
      <translation>创建预制件(&amp;M)…</translation>
    </message>
    <message>
      <source>&amp;Manual</source>
      <translation>手册(&amp;M)</translation>
    </message>
    <message>
      <source>&amp;Maximise View</source>
      <translation>最大化视图(&amp;M)</translation>
    </message>
    <message>
      <source>&amp;Move</source>
      <translation>移动(&amp;M)</translation>
    </message>
    <message>
      <source>&amp;New Level</source>
      <translation>新建关卡(&amp;N)</translation>
    </message>
    <message>
      <source>&amp;New Material…</source>
      <translation>新建材质(&amp;N)…</translation>
    </message>
    <message>
      <source>&amp;Nudge</source>
      <translation>微移(&amp;N)</translation>
    </message>
    <message>
      <source>&amp;Open…</source>
      <translation>打开(&amp;O)…</translation>
    </message>
    <message>
      <source>&amp;Paint</source>
      <translation>涂刷(&amp;P)</translation>
    </message>
    <message>
      <source>&amp;Place</source>
      <translation>放置(&amp;P)</translation>
    </message>
    <message>
      <source>&amp;Planet</source>
      <translation>行星(&amp;P)</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation>退出(&amp;Q)</translation>
    </message>
    <message>
      <source>&amp;Redo</source>
      <translation>重做(&amp;R)</translation>
    </message>
    <message>
      <source>&amp;Reload</source>
      <translation>重新加载(&amp;R)</translation>
    </message>
    <message>
      <source>&amp;Reload Images</source>
      <translation>重新加载图像(&amp;R)</translation>
    </message>
    <message>
      <source>&amp;Reset Layout</source>
      <translation>重置布局(&amp;R)</translation>
    </message>
    <message>
      <source>&amp;Reset Texture</source>
      <translation>重置纹理(&amp;R)</translation>
    </message>
    <message>
      <source>&amp;Rotate</source>
      <translation>旋转(&amp;R)</translation>
    </message>
    <message>
      <source>&amp;Save</source>
      <translation>保存(&amp;S)</translation>
    </message>
    <message>
      <source>&amp;Save to the Library</source>
      <translation>保存到库(&amp;S)</translation>
    </message>
    <message>
      <source>&amp;Search Commands…</source>
      <translation>搜索命令(&amp;S)…</translation>
    </message>
    <message>
      <source>&amp;Select</source>
      <translation>选择(&amp;S)</translation>
    </message>
    <message>
      <source>&amp;Select What Has It</source>
      <translation>选择使用它的内容(&amp;S)</translation>
    </message>
    <message>
      <source>&amp;Shaded</source>
      <translation>着色(&amp;S)</translation>
    </message>
    <message>
      <source>&amp;Subtract</source>
      <translation>减去(&amp;S)</translation>
    </message>
    <message>
      <source>&amp;Terrain</source>
      <translation>地形(&amp;T)</translation>
    </message>
    <message>
      <source>&amp;Tools</source>
      <translation>工具(&amp;T)</translation>
    </message>
    <message>
      <source>&amp;Turn Texture 90°</source>
      <translation>纹理旋转 90°(&amp;T)</translation>
    </message>
    <message>
      <source>&amp;Undo</source>
      <translation>撤销(&amp;U)</translation>
    </message>
    <message>
      <source>&amp;Units in a metre</source>
      <translation>每米单位数(&amp;U)</translation>
    </message>
    <message>
      <source>&amp;Unlock All</source>
      <translation>全部解锁(&amp;U)</translation>
    </message>
    <message>
      <source>&amp;Vertices</source>
      <translation>顶点(&amp;V)</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>视图(&amp;V)</translation>
    </message>
    <message>
      <source>&amp;What</source>
      <translation>内容(&amp;W)</translation>
    </message>
    <message>
      <source>&amp;Window</source>
      <translation>窗口(&amp;W)</translation>
    </message>
    <message>
      <source>&amp;Wireframe</source>
      <translation>线框(&amp;W)</translation>
    </message>
    <message>
      <source>&amp;X-ray</source>
      <translation>透视显示(&amp;X)</translation>
    </message>
    <message>
      <source>: nodes %L1 · solid leaves %L2 · empty leaves %L3 · depth %L4 · splits %L5</source>
      <translation>：节点 %L1 · 实体叶 %L2 · 空叶 %L3 · 深度 %L4 · 分割 %L5</translation>
    </message>
    <message>
      <source>; did you mean %1?</source>
      <translation>；是否想写 %1？</translation>
    </message>
    <message>
      <source>&lt;h3&gt;Mortise %1&lt;/h3&gt;&lt;p&gt;A level editor with real-time CSG.&lt;/p&gt;&lt;p&gt;Free software under the GNU GPL, version 3 or later. What you make with it is yours.&lt;/p&gt;</source>
      <translation>&lt;h3&gt;Mortise %1&lt;/h3&gt;&lt;p&gt;具备实时 CSG 的关卡编辑器。&lt;/p&gt;&lt;p&gt;遵循 GNU GPL 第 3 版或更高版本的自由软件。你用它创作的内容归你所有。&lt;/p&gt;</translation>
    </message>
    <message>
      <source>A cell's side in metres (default: 32)</source>
      <translation>单元的边长，单位为米（默认：32）</translation>
    </message>
    <message>
      <source>A disabled node takes no part in the result.</source>
      <translation>禁用的节点不参与结果。</translation>
    </message>
    <message>
      <source>A move lands on the corner under the cursor</source>
      <translation>移动时落在光标下的角点上</translation>
    </message>
    <message>
      <source>A move lands on the surface under the cursor</source>
      <translation>移动时落在光标下的表面上</translation>
    </message>
    <message>
      <source>A prop is shown and exported, but neither cuts nor is cut.</source>
      <translation>道具会显示和导出，但既不切割也不被切割。</translation>
    </message>
    <message>
      <source>A scene or a .map to open.</source>
      <translation>要打开的场景或 .map。</translation>
    </message>
    <message>
      <source>About Mortise</source>
      <translation>关于 Mortise</translation>
    </message>
    <message>
      <source>About the upright axis</source>
      <translation>绕竖直轴</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>添加</translation>
    </message>
    <message>
      <source>Add &amp;Light</source>
      <translation>添加灯光(&amp;L)</translation>
    </message>
    <message>
      <source>Add &amp;Player Start</source>
      <translation>添加玩家起点(&amp;P)</translation>
    </message>
    <message>
      <source>Add Ground</source>
      <translation>添加地面</translation>
    </message>
    <message>
      <source>Add Operation</source>
      <translation>添加操作</translation>
    </message>
    <message>
      <source>Add Terrain</source>
      <translation>添加地形</translation>
    </message>
    <message>
      <source>Add a &amp;Folder of Textures…</source>
      <translation>添加纹理文件夹(&amp;F)…</translation>
    </message>
    <message>
      <source>Add a &amp;WAD…</source>
      <translation>添加 WAD(&amp;W)…</translation>
    </message>
    <message>
      <source>Add a second set of UVs in which nothing overlaps</source>
      <translation>添加第二套互不重叠的 UV</translation>
    </message>
    <message>
      <source>Add colliders: the result's triangles, or convex pieces of it</source>
      <translation>添加碰撞体：结果的三角形或其凸块</translation>
    </message>
    <message>
      <source>Add entity definitions</source>
      <translation>添加实体定义</translation>
    </message>
    <message>
      <source>Add material</source>
      <translation>添加材质</translation>
    </message>
    <message>
      <source>Add textures</source>
      <translation>添加纹理</translation>
    </message>
    <message>
      <source>Adds a scene or a .map to this level</source>
      <translation>将场景或 .map 添加到此关卡</translation>
    </message>
    <message>
      <source>Adds what each operation in it makes by itself.</source>
      <translation>添加其中每个操作各自生成的内容。</translation>
    </message>
    <message>
      <source>After the chosen operation, or inside it</source>
      <translation>位于所选操作之后或其内部</translation>
    </message>
    <message>
      <source>Air</source>
      <translation>大气</translation>
    </message>
    <message>
      <source>Alien</source>
      <translation>异星</translation>
    </message>
    <message>
      <source>Aligned</source>
      <translation>同向</translation>
    </message>
    <message>
      <source>All</source>
      <translation>全部</translation>
    </message>
    <message>
      <source>All levels and meshes</source>
      <translation>所有关卡和网格</translation>
    </message>
    <message>
      <source>Alt: up and down · Esc: cancel</source>
      <translation>Alt: 上下移动 · Esc: 取消</translation>
    </message>
    <message>
      <source>Alt: up and down · Shift: one axis · Type a distance · Esc: cancel</source>
      <translation>Alt: 上下移动 · Shift: 单轴 · 可输入距离 · Esc: 取消</translation>
    </message>
    <message>
      <source>Angle</source>
      <translation>角度</translation>
    </message>
    <message>
      <source>Anticlockwise</source>
      <translation>逆时针</translation>
    </message>
    <message>
      <source>Any</source>
      <translation>任意</translation>
    </message>
    <message>
      <source>Arch</source>
      <translation>拱</translation>
    </message>
    <message>
      <source>Arctic</source>
      <translation>极地</translation>
    </message>
    <message>
      <source>Array</source>
      <translation>阵列</translation>
    </message>
    <message>
      <source>As its parent</source>
      <translation>同父节点</translation>
    </message>
    <message>
      <source>Automaton</source>
      <translation>自动机</translation>
    </message>
    <message>
      <source>Autosave failed: %1</source>
      <translation>自动保存失败：%1</translation>
    </message>
    <message>
      <source>Axis</source>
      <translation>轴</translation>
    </message>
    <message>
      <source>BSP</source>
      <translation>BSP</translation>
    </message>
    <message>
      <source>BSP Tree</source>
      <translation>BSP 树</translation>
    </message>
    <message>
      <source>BSP, only touching</source>
      <translation>BSP，仅接触部分</translation>
    </message>
    <message>
      <source>BSP, shared bounds</source>
      <translation>BSP，公共包围盒</translation>
    </message>
    <message>
      <source>Balanced splitters</source>
      <translation>均衡分割面</translation>
    </message>
    <message>
      <source>Barren</source>
      <translation>荒芜</translation>
    </message>
    <message numerus="yes">
      <source>Before merging: %Ln rows</source>
      <translation>
        <numerusform>合并前：%Ln 行</numerusform>
      </translation>
    </message>
    <message>
      <source>Black</source>
      <translation>黑色</translation>
    </message>
    <message>
      <source>Blocks</source>
      <translation>方块</translation>
    </message>
    <message>
      <source>Bookkeeping</source>
      <translation>簿记</translation>
    </message>
    <message>
      <source>Box</source>
      <translation>长方体</translation>
    </message>
    <message>
      <source>Brush</source>
      <translation>笔刷</translation>
    </message>
    <message>
      <source>Brushes %L1 · contacts %L2 · connected pieces %L3. Click a piece to select it.</source>
      <translation>笔刷 %L1 · 接触 %L2 · 连通块 %L3。单击一块可选中它。</translation>
    </message>
    <message>
      <source>Brushes are listed here, in the order in which they add and carve.</source>
      <translation>笔刷按添加和挖除的顺序列于此处。</translation>
    </message>
    <message>
      <source>Building the tree…</source>
      <translation>正在构建树…</translation>
    </message>
    <message>
      <source>Builds the meshes of Mortise levels, without a display.</source>
      <translation>无需显示器即可构建 Mortise 关卡的网格。</translation>
    </message>
    <message>
      <source>Built in</source>
      <translation>内置</translation>
    </message>
    <message>
      <source>By cell</source>
      <translation>按单元</translation>
    </message>
    <message>
      <source>By group</source>
      <translation>按组</translation>
    </message>
    <message>
      <source>By routing tables (the default), or by BSP trees</source>
      <translation>使用路由表（默认）或 BSP 树</translation>
    </message>
    <message>
      <source>C&amp;onvert to Brushes</source>
      <translation>转换为笔刷(&amp;O)</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>取消</translation>
    </message>
    <message>
      <source>Capsule</source>
      <translation>胶囊体</translation>
    </message>
    <message>
      <source>Caves</source>
      <translation>洞穴</translation>
    </message>
    <message>
      <source>Cell si&amp;ze, m</source>
      <translation>单元大小，m(&amp;Z)</translation>
    </message>
    <message>
      <source>Centimetres</source>
      <translation>厘米</translation>
    </message>
    <message>
      <source>Chamfer</source>
      <translation>倒角</translation>
    </message>
    <message>
      <source>Change Shape</source>
      <translation>更改形状</translation>
    </message>
    <message>
      <source>Change material</source>
      <translation>更改材质</translation>
    </message>
    <message>
      <source>Change shape</source>
      <translation>更改形状</translation>
    </message>
    <message>
      <source>Choose a command, then press its new key.</source>
      <translation>选择一个命令，然后按下新的按键。</translation>
    </message>
    <message>
      <source>Choose a material in the Materials panel · Alt+click: take a face's</source>
      <translation>请在材质面板中选择材质 · Alt+单击: 取用面的材质</translation>
    </message>
    <message>
      <source>Choose an image</source>
      <translation>选择图像</translation>
    </message>
    <message>
      <source>Choose the colour of this material, wherever it is used</source>
      <translation>选择此材质的颜色，所有使用处都会生效</translation>
    </message>
    <message>
      <source>Choose the file</source>
      <translation>选择文件</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>选择…</translation>
    </message>
    <message>
      <source>Chosen Operation</source>
      <translation>所选操作</translation>
    </message>
    <message>
      <source>Chunks</source>
      <translation>区块</translation>
    </message>
    <message>
      <source>Chunks with surface: %L1
In store: %L2, %3</source>
      <translation>含表面的区块：%L1
已存储：%L2，%3</translation>
    </message>
    <message>
      <source>Class</source>
      <translation>类</translation>
    </message>
    <message>
      <source>Click</source>
      <translation>单击</translation>
    </message>
    <message>
      <source>Click a brush to edit its corners, edges and faces</source>
      <translation>单击笔刷以编辑其角点、边和面</translation>
    </message>
    <message>
      <source>Click a piece in the view; click again for the one behind.</source>
      <translation>在视图中单击碎片；再次单击可选其后方的碎片。</translation>
    </message>
    <message>
      <source>Click each corner, and the first again to close · Alt: a curve · Type a length · Esc: cancel</source>
      <translation>依次单击各角点，再单击起点以闭合 · Alt: 曲线 · 可输入长度 · Esc: 取消</translation>
    </message>
    <message>
      <source>Click its corners, then pull out to add or push in to carve</source>
      <translation>单击各角点，再向外拉以添加，或向内推以挖除</translation>
    </message>
    <message>
      <source>Click or drag: paint with %1 · Shift: whole brushes · Alt+click: take a face's material</source>
      <translation>单击或拖动: 用 %1 涂刷 · Shift: 整个笔刷 · Alt+单击: 取用面的材质</translation>
    </message>
    <message>
      <source>Click the first corner, on the ground or on any surface</source>
      <translation>在地面或任意表面上单击第一个角点</translation>
    </message>
    <message>
      <source>Click to change between add, subtract and intersect</source>
      <translation>单击可在添加、减去和相交之间切换</translation>
    </message>
    <message>
      <source>Click to select, drag to move, Shift+drag to push or pull a face</source>
      <translation>单击选择，拖动移动，Shift+拖动推拉面</translation>
    </message>
    <message>
      <source>Click: select a face · Drag: slide its texture · Double click: fit it</source>
      <translation>单击: 选择面 · 拖动: 平移其纹理 · 双击: 适配</translation>
    </message>
    <message>
      <source>Click: select · Drag: box select · Shift+drag: push or pull a face</source>
      <translation>单击: 选择 · 拖动: 框选 · Shift+拖动: 推拉面</translation>
    </message>
    <message>
      <source>Clicks pass through what is locked</source>
      <translation>单击会穿过锁定的内容</translation>
    </message>
    <message>
      <source>Climate</source>
      <translation>气候</translation>
    </message>
    <message>
      <source>Clip</source>
      <translation>裁切</translation>
    </message>
    <message>
      <source>Closed</source>
      <translation>闭合</translation>
    </message>
    <message>
      <source>Clouds</source>
      <translation>云</translation>
    </message>
    <message>
      <source>Collides</source>
      <translation>碰撞</translation>
    </message>
    <message>
      <source>Colour</source>
      <translation>颜色</translation>
    </message>
    <message>
      <source>Colour by brush</source>
      <translation>按笔刷着色</translation>
    </message>
    <message>
      <source>Colour by category</source>
      <translation>按类别着色</translation>
    </message>
    <message>
      <source>Colour by fate</source>
      <translation>按去留着色</translation>
    </message>
    <message>
      <source>Colour by level</source>
      <translation>按级别着色</translation>
    </message>
    <message>
      <source>Combine two meshes or levels into one solid</source>
      <translation>将两个网格或关卡合成一个实体</translation>
    </message>
    <message>
      <source>Cone</source>
      <translation>圆锥</translation>
    </message>
    <message>
      <source>Contacts</source>
      <translation>接触</translation>
    </message>
    <message>
      <source>Contents</source>
      <translation>目录</translation>
    </message>
    <message>
      <source>Convert to brushes</source>
      <translation>转换为笔刷</translation>
    </message>
    <message>
      <source>Convex &amp;Merge</source>
      <translation>凸合并(&amp;M)</translation>
    </message>
    <message>
      <source>Convex merge</source>
      <translation>凸合并</translation>
    </message>
    <message>
      <source>Convex pieces</source>
      <translation>凸块</translation>
    </message>
    <message>
      <source>Copy Ground to Level</source>
      <translation>将地面复制到关卡</translation>
    </message>
    <message>
      <source>Copying the ground…</source>
      <translation>正在复制地面…</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>数量</translation>
    </message>
    <message>
      <source>Cover the faces with one repeat</source>
      <translation>用一次平铺覆盖这些面</translation>
    </message>
    <message>
      <source>Covers the faces with one repeat</source>
      <translation>用一次平铺覆盖这些面</translation>
    </message>
    <message>
      <source>Crater</source>
      <translation>陨石坑</translation>
    </message>
    <message>
      <source>Cu&amp;t</source>
      <translation>剪切(&amp;T)</translation>
    </message>
    <message>
      <source>Curved surface</source>
      <translation>曲面</translation>
    </message>
    <message>
      <source>Cuts edges back by one grid step</source>
      <translation>将边削去一格</translation>
    </message>
    <message>
      <source>Cuts the selected brushes along a plane</source>
      <translation>沿平面切割所选笔刷</translation>
    </message>
    <message>
      <source>Cutting</source>
      <translation>切割</translation>
    </message>
    <message>
      <source>Cylinder</source>
      <translation>圆柱</translation>
    </message>
    <message>
      <source>Default layer</source>
      <translation>默认图层</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>删除</translation>
    </message>
    <message>
      <source>Delete It</source>
      <translation>将其删除</translation>
    </message>
    <message>
      <source>Delete Operation</source>
      <translation>删除操作</translation>
    </message>
    <message>
      <source>Delete corners</source>
      <translation>删除角点</translation>
    </message>
    <message>
      <source>Delete prefab</source>
      <translation>删除预制件</translation>
    </message>
    <message>
      <source>Density</source>
      <translation>密度</translation>
    </message>
    <message>
      <source>Desert</source>
      <translation>沙漠</translation>
    </message>
    <message>
      <source>Difference</source>
      <translation>差集</translation>
    </message>
    <message>
      <source>Dig</source>
      <translation>挖掘</translation>
    </message>
    <message>
      <source>Dig %1</source>
      <translation>挖掘%1</translation>
    </message>
    <message>
      <source>Digs, adds, flattens, smooths and paints a volume</source>
      <translation>对体积进行挖掘、添加、整平、平滑和涂刷</translation>
    </message>
    <message>
      <source>Disable</source>
      <translation>禁用</translation>
    </message>
    <message>
      <source>Disable Operation</source>
      <translation>禁用操作</translation>
    </message>
    <message>
      <source>Discard</source>
      <translation>丢弃</translation>
    </message>
    <message>
      <source>Do not, whatever the preset says</source>
      <translation>不添加，无论预设如何</translation>
    </message>
    <message>
      <source>Does again all that was done to the selection</source>
      <translation>重复对所选内容做过的全部操作</translation>
    </message>
    <message>
      <source>Don't Save</source>
      <translation>不保存</translation>
    </message>
    <message>
      <source>Down</source>
      <translation>下移</translation>
    </message>
    <message>
      <source>Down the side: how what comes before sees a piece. Along the top: how the next node sees it. The dots say whether it is solid behind the piece, and in front.</source>
      <translation>左侧：之前的内容如何看待该碎片。顶部：下一个节点如何看待它。圆点表示碎片后方和前方是否为实体。</translation>
    </message>
    <message>
      <source>Drag a base on the ground or on any surface · Shift+drag: push or pull a face</source>
      <translation>在地面或任意表面上拖出底面 · Shift+拖动: 推拉面</translation>
    </message>
    <message>
      <source>Drag a corner, an edge or a face · Ctrl+click: add · Drag on nothing: box select corners</source>
      <translation>拖动角点、边或面 · Ctrl+单击: 加选 · 在空白处拖动: 框选角点</translation>
    </message>
    <message>
      <source>Drag a handle to stretch that side, or the centre to scale evenly</source>
      <translation>拖动控制柄拉伸该侧，或拖动中心等比缩放</translation>
    </message>
    <message>
      <source>Drag a line across the selection, or click two or three points · Ctrl+click: select</source>
      <translation>在所选内容上拖出一条线，或单击两到三个点 · Ctrl+单击: 选择</translation>
    </message>
    <message>
      <source>Drag a ring to rotate · Ctrl+drag: duplicate</source>
      <translation>拖动圆环以旋转 · Ctrl+拖动: 创建副本</translation>
    </message>
    <message>
      <source>Drag an arrow, a square or the selection to move it · Ctrl+drag: duplicate</source>
      <translation>拖动箭头、方块或所选内容以移动 · Ctrl+拖动: 创建副本</translation>
    </message>
    <message>
      <source>Drag from the foot to the top, then pull up</source>
      <translation>从底端拖到顶端，再向上拉</translation>
    </message>
    <message>
      <source>Drag its base, then pull out to add or push in to carve</source>
      <translation>拖出底面，再向外拉以添加，或向内推以挖除</translation>
    </message>
    <message>
      <source>Drag over terrain: add · Ctrl: dig</source>
      <translation>在地形上拖动: 添加 · Ctrl: 挖掘</translation>
    </message>
    <message>
      <source>Drag over terrain: dig · Ctrl: add</source>
      <translation>在地形上拖动: 挖掘 · Ctrl: 添加</translation>
    </message>
    <message>
      <source>Drag over terrain: paint</source>
      <translation>在地形上拖动: 涂刷</translation>
    </message>
    <message>
      <source>Drag over terrain: smooth</source>
      <translation>在地形上拖动: 平滑</translation>
    </message>
    <message>
      <source>Drag the base and release · Or type two sizes, then Enter · Esc: cancel</source>
      <translation>拖出底面后松开 · 或输入两个尺寸后按 Enter · Esc: 取消</translation>
    </message>
    <message>
      <source>Drag: add a corner</source>
      <translation>拖动: 添加角点</translation>
    </message>
    <message>
      <source>Drag: add a corner · Alt+drag: bend the edge</source>
      <translation>拖动: 添加角点 · Alt+拖动: 弯曲该边</translation>
    </message>
    <message>
      <source>Drag: change the shape</source>
      <translation>拖动: 更改形状</translation>
    </message>
    <message>
      <source>Drag: level the terrain to where you began · Shift: keep its slope there</source>
      <translation>拖动: 将地形整平到起点高度 · Shift: 保持该处坡度</translation>
    </message>
    <message>
      <source>Drag: move over the ground · Right drag: look · Wheel: down and up · W A S D Q E: fly · F: go to the selected brush</source>
      <translation>拖动: 在地面上方移动 · 右键拖动: 环顾 · 滚轮: 升降 · W A S D Q E: 飞行 · F: 前往所选笔刷</translation>
    </message>
    <message>
      <source>Drag: move · Ctrl+drag: duplicate · Ctrl+click: add · Double click: enter a group · Shift+drag: a face</source>
      <translation>拖动: 移动 · Ctrl+拖动: 创建副本 · Ctrl+单击: 加选 · 双击: 进入组 · Shift+拖动: 推拉面</translation>
    </message>
    <message>
      <source>Drag: push or pull the face · Ctrl+drag: extrude · Click: select it · Double click: all in its plane</source>
      <translation>拖动: 推拉该面 · Ctrl+拖动: 挤出 · 单击: 选择 · 双击: 选择所有共面的面</translation>
    </message>
    <message>
      <source>Drag: slide · Double click: fit · Alt+click: wrap onto another face · Ctrl+click: add a face</source>
      <translation>拖动: 平移 · 双击: 适配 · Alt+单击: 环绕到另一个面 · Ctrl+单击: 加选面</translation>
    </message>
    <message>
      <source>Drag: stretch the texture</source>
      <translation>拖动: 拉伸纹理</translation>
    </message>
    <message>
      <source>Drag: turn the texture</source>
      <translation>拖动: 旋转纹理</translation>
    </message>
    <message>
      <source>Draw %1</source>
      <translation>绘制%1</translation>
    </message>
    <message>
      <source>Draw &amp;Box</source>
      <translation>绘制长方体(&amp;B)</translation>
    </message>
    <message>
      <source>Draw &amp;Outline</source>
      <translation>绘制轮廓(&amp;O)</translation>
    </message>
    <message>
      <source>Draw a box: pull out to add,
push in to carve</source>
      <translation>绘制长方体：向外拉以添加，
向内推以挖除</translation>
    </message>
    <message>
      <source>Draw shape</source>
      <translation>绘制形状</translation>
    </message>
    <message>
      <source>Drawn</source>
      <translation>绘制</translation>
    </message>
    <message>
      <source>Draws the level, saves the whole window and quits.</source>
      <translation>绘制关卡，保存整个窗口后退出。</translation>
    </message>
    <message>
      <source>Drop a corner on another to remove it · Esc: cancel</source>
      <translation>将角点拖到另一个角点上可移除它 · Esc: 取消</translation>
    </message>
    <message>
      <source>Dual contouring</source>
      <translation>对偶轮廓</translation>
    </message>
    <message>
      <source>Dual contouring keeps sharp edges. Transvoxel is marching cubes with levels of detail.</source>
      <translation>对偶轮廓可保留锐边。Transvoxel 是带细节级别的移动立方体。</translation>
    </message>
    <message>
      <source>Dup&amp;licate</source>
      <translation>创建副本(&amp;L)</translation>
    </message>
    <message>
      <source>Duplicate</source>
      <translation>创建副本</translation>
    </message>
    <message>
      <source>Each voxel follows the first rule that fits it.</source>
      <translation>每个体素遵循第一条适用的规则。</translation>
    </message>
    <message>
      <source>Earth-sized</source>
      <translation>地球大小</translation>
    </message>
    <message>
      <source>Edit something, and the brushes that it changes flash.</source>
      <translation>进行编辑后，受影响的笔刷会闪烁。</translation>
    </message>
    <message>
      <source>Editing the prefab %1, in all its instances · Esc to leave</source>
      <translation>正在编辑预制件 %1 的所有实例 · 按 Esc 退出</translation>
    </message>
    <message>
      <source>Effect</source>
      <translation>作用</translation>
    </message>
    <message>
      <source>Emission</source>
      <translation>自发光</translation>
    </message>
    <message>
      <source>Enable</source>
      <translation>启用</translation>
    </message>
    <message>
      <source>Enable Operation</source>
      <translation>启用操作</translation>
    </message>
    <message>
      <source>Enabled</source>
      <translation>启用</translation>
    </message>
    <message>
      <source>Enter: clip, keeping %1 · Tab: front, back or both · Drag a point to move it · Esc: start again</source>
      <translation>Enter: 裁切并保留%1 · Tab: 前侧、后侧或两侧 · 拖动点可移动它 · Esc: 重新开始</translation>
    </message>
    <message>
      <source>Entities</source>
      <translation>游戏实体</translation>
    </message>
    <message>
      <source>Entity</source>
      <translation>游戏实体</translation>
    </message>
    <message>
      <source>Entity Definitions</source>
      <translation>实体定义</translation>
    </message>
    <message>
      <source>Error</source>
      <translation>误差</translation>
    </message>
    <message>
      <source>Esc: cancel</source>
      <translation>Esc: 取消</translation>
    </message>
    <message>
      <source>Evaluate a level and write it in another format</source>
      <translation>对关卡求值并写为另一种格式</translation>
    </message>
    <message>
      <source>Exact shapes</source>
      <translation>精确形状</translation>
    </message>
    <message>
      <source>Example:
  mortise-cli boolean difference block.stl drill.obj part.ply --stats</source>
      <translation>示例：
  mortise-cli boolean difference block.stl drill.obj part.ply --stats</translation>
    </message>
    <message>
      <source>Example:
  mortise-cli inspect routing castle.mortise --node gate</source>
      <translation>示例：
  mortise-cli inspect routing castle.mortise --node gate</translation>
    </message>
    <message>
      <source>Example: %1</source>
      <translation>示例：%1</translation>
    </message>
    <message>
      <source>Examples:
  mortise-cli export castle.mortise castle.glb
  mortise-cli export e1m1.map e1m1.obj --solid --stats</source>
      <translation>示例：
  mortise-cli export castle.mortise castle.glb
  mortise-cli export e1m1.map e1m1.obj --solid --stats</translation>
    </message>
    <message>
      <source>Explore</source>
      <translation>浏览</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>导出</translation>
    </message>
    <message>
      <source>Export Again</source>
      <translation>再次导出</translation>
    </message>
    <message>
      <source>Export for an En&amp;gine…</source>
      <translation>为引擎导出(&amp;G)…</translation>
    </message>
    <message>
      <source>Export for an Engine</source>
      <translation>为引擎导出</translation>
    </message>
    <message>
      <source>Export settings</source>
      <translation>导出设置</translation>
    </message>
    <message>
      <source>Export with every &amp;save</source>
      <translation>每次保存时导出(&amp;S)</translation>
    </message>
    <message>
      <source>Exported %1</source>
      <translation>已导出 %1</translation>
    </message>
    <message>
      <source>Exporting %1…</source>
      <translation>正在导出 %1…</translation>
    </message>
    <message>
      <source>Exports to the same file as last time</source>
      <translation>导出到上次的文件</translation>
    </message>
    <message>
      <source>Expression</source>
      <translation>表达式</translation>
    </message>
    <message>
      <source>Extrude</source>
      <translation>挤出</translation>
    </message>
    <message>
      <source>Extrude face</source>
      <translation>挤出面</translation>
    </message>
    <message>
      <source>Extrusion</source>
      <translation>挤出体</translation>
    </message>
    <message>
      <source>FGD files (*.fgd *.FGD)</source>
      <translation>FGD 文件 (*.fgd *.FGD)</translation>
    </message>
    <message>
      <source>Faces that meet at up to this angle are shaded as one curve</source>
      <translation>夹角不超过此值的面将按同一曲面着色</translation>
    </message>
    <message>
      <source>Feet</source>
      <translation>英尺</translation>
    </message>
    <message>
      <source>File</source>
      <translation>文件</translation>
    </message>
    <message>
      <source>Filter</source>
      <translation>筛选</translation>
    </message>
    <message>
      <source>Filter commands</source>
      <translation>筛选命令</translation>
    </message>
    <message>
      <source>Find a class</source>
      <translation>查找类</translation>
    </message>
    <message>
      <source>Find a material</source>
      <translation>查找材质</translation>
    </message>
    <message>
      <source>Find a prefab</source>
      <translation>查找预制件</translation>
    </message>
    <message>
      <source>Fit</source>
      <translation>适配</translation>
    </message>
    <message>
      <source>Fit across</source>
      <translation>横向适配</translation>
    </message>
    <message>
      <source>Fit down</source>
      <translation>纵向适配</translation>
    </message>
    <message>
      <source>Fit texture</source>
      <translation>适配纹理</translation>
    </message>
    <message>
      <source>Flatten</source>
      <translation>整平</translation>
    </message>
    <message>
      <source>Flip</source>
      <translation>翻转</translation>
    </message>
    <message>
      <source>Flip Texture &amp;Down</source>
      <translation>垂直翻转纹理(&amp;D)</translation>
    </message>
    <message>
      <source>Flip Texture A&amp;cross</source>
      <translation>水平翻转纹理(&amp;C)</translation>
    </message>
    <message>
      <source>Flip along &amp;%1</source>
      <translation>沿 &amp;%1 翻转</translation>
    </message>
    <message>
      <source>Flip texture</source>
      <translation>翻转纹理</translation>
    </message>
    <message>
      <source>Flipped: it is a wall of the hole in %1, so it faces into the hole.</source>
      <translation>已翻转：它是 %1 中孔洞的壁，因此朝向孔洞。</translation>
    </message>
    <message>
      <source>Flipped: the result is empty behind it and solid in front.</source>
      <translation>已翻转：结果在其后方为空，前方为实体。</translation>
    </message>
    <message>
      <source>For engines</source>
      <translation>面向引擎</translation>
    </message>
    <message>
      <source>For lod: where the viewer looks (default: the centre)</source>
      <translation>用于 lod：观察者的注视点（默认：中心）</translation>
    </message>
    <message>
      <source>Foundation</source>
      <translation>地基</translation>
    </message>
    <message>
      <source>Four Equal Views</source>
      <translation>四等分视图</translation>
    </message>
    <message>
      <source>Four Methods</source>
      <translation>四种方法</translation>
    </message>
    <message>
      <source>Frame</source>
      <translation>框架</translation>
    </message>
    <message>
      <source>Frame &amp;All</source>
      <translation>聚焦全部(&amp;A)</translation>
    </message>
    <message>
      <source>Freeze the LOD camera</source>
      <translation>冻结 LOD 相机</translation>
    </message>
    <message>
      <source>From</source>
      <translation>从</translation>
    </message>
    <message>
      <source>From 0 to 1</source>
      <translation>从 0 到 1</translation>
    </message>
    <message>
      <source>From 0 to 1, where it glows in its own colour</source>
      <translation>从 0 到 1，为 1 时以自身颜色发光</translation>
    </message>
    <message>
      <source>From 0, clear, to 1, opaque</source>
      <translation>从 0（透明）到 1（不透明）</translation>
    </message>
    <message>
      <source>From 0, polished, to 1, matt</source>
      <translation>从 0（抛光）到 1（哑光）</translation>
    </message>
    <message>
      <source>Front</source>
      <translation>前视</translation>
    </message>
    <message>
      <source>Game data</source>
      <translation>游戏数据</translation>
    </message>
    <message>
      <source>Generator</source>
      <translation>生成器</translation>
    </message>
    <message>
      <source>Give one file at most.</source>
      <translation>最多只能指定一个文件。</translation>
    </message>
    <message>
      <source>Gives up the parameters of a shape or an array, so that each part can be edited</source>
      <translation>放弃形状或阵列的参数，以便逐个编辑各部分</translation>
    </message>
    <message>
      <source>Gizmos follow the node's own axes</source>
      <translation>操纵器跟随节点自身的坐标轴</translation>
    </message>
    <message>
      <source>Glaciers</source>
      <translation>冰川</translation>
    </message>
    <message>
      <source>Grid</source>
      <translation>栅格</translation>
    </message>
    <message>
      <source>Grid %1 m</source>
      <translation>栅格 %1 m</translation>
    </message>
    <message>
      <source>Ground</source>
      <translation>地面</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>组</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>高度</translation>
    </message>
    <message>
      <source>Height in metres, of x, y and z from -1 to 1:</source>
      <translation>高度（米），x、y、z 取值为 -1 到 1：</translation>
    </message>
    <message>
      <source>Heightfield</source>
      <translation>高度场</translation>
    </message>
    <message>
      <source>Heightmap</source>
      <translation>高度图</translation>
    </message>
    <message>
      <source>Heightmap from an Image…</source>
      <translation>从图像生成高度图…</translation>
    </message>
    <message>
      <source>Hel&amp;p</source>
      <translation>帮助(&amp;P)</translation>
    </message>
    <message>
      <source>Held in the scene</source>
      <translation>保存在场景中</translation>
    </message>
    <message>
      <source>Hermite normals</source>
      <translation>Hermite 法线</translation>
    </message>
    <message>
      <source>Hide</source>
      <translation>隐藏</translation>
    </message>
    <message>
      <source>Hide. It stays in the result.</source>
      <translation>隐藏。它仍保留在结果中。</translation>
    </message>
    <message>
      <source>Hides all but the selection</source>
      <translation>隐藏所选内容以外的一切</translation>
    </message>
    <message>
      <source>History</source>
      <translation>历史</translation>
    </message>
    <message>
      <source>Hollow</source>
      <translation>挖空</translation>
    </message>
    <message>
      <source>How far the sun stands above the horizon, where you are.</source>
      <translation>在你所在位置太阳高出地平线的角度。</translation>
    </message>
    <message>
      <source>How far the sun stands to the right of where you look.</source>
      <translation>太阳位于视线右侧的角度。</translation>
    </message>
    <message>
      <source>How far they may stray, on a screen 1920 pixels and 60 degrees wide (default: 2)</source>
      <translation>在宽 1920 像素、60 度的屏幕上允许的偏差（默认：2）</translation>
    </message>
    <message>
      <source>How many times the cage is subdivided.</source>
      <translation>控制笼的细分次数。</translation>
    </message>
    <message>
      <source>How much there is, where the Earth has 1.</source>
      <translation>大气的多少，地球为 1。</translation>
    </message>
    <message>
      <source>Hull</source>
      <translation>凸包</translation>
    </message>
    <message>
      <source>If above</source>
      <translation>若上方为</translation>
    </message>
    <message>
      <source>If below</source>
      <translation>若下方为</translation>
    </message>
    <message>
      <source>If beside</source>
      <translation>若旁边为</translation>
    </message>
    <message>
      <source>If near</source>
      <translation>若附近为</translation>
    </message>
    <message>
      <source>Ignore the export settings that the scene remembers</source>
      <translation>忽略场景保存的导出设置</translation>
    </message>
    <message>
      <source>Images (*.png *.jpg *.jpeg *.tga)</source>
      <translation>图像 (*.png *.jpg *.jpeg *.tga)</translation>
    </message>
    <message>
      <source>Images (*.png *.pgm *.bmp *.jpg *.jpeg *.tif *.tiff)</source>
      <translation>图像 (*.png *.pgm *.bmp *.jpg *.jpeg *.tif *.tiff)</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>导入</translation>
    </message>
    <message>
      <source>Import Mesh</source>
      <translation>导入网格</translation>
    </message>
    <message>
      <source>In place, with every instance following</source>
      <translation>就地编辑，所有实例随之更新</translation>
    </message>
    <message>
      <source>In repeats, across and down</source>
      <translation>以平铺次数计，横向和纵向</translation>
    </message>
    <message>
      <source>In the middle of the view, each in the colour of its edge's axis.</source>
      <translation>显示在视图中央，各自采用所在边的轴颜色。</translation>
    </message>
    <message>
      <source>In this level</source>
      <translation>在此关卡中</translation>
    </message>
    <message>
      <source>In use</source>
      <translation>使用中</translation>
    </message>
    <message>
      <source>In&amp;vert Selection</source>
      <translation>反选(&amp;V)</translation>
    </message>
    <message>
      <source>Inches</source>
      <translation>英寸</translation>
    </message>
    <message>
      <source>Inherited</source>
      <translation>继承</translation>
    </message>
    <message>
      <source>Inside</source>
      <translation>内部</translation>
    </message>
    <message>
      <source>Instance</source>
      <translation>实例</translation>
    </message>
    <message>
      <source>Instance of “%1”</source>
      <translation>“%1”的实例</translation>
    </message>
    <message>
      <source>Intersect</source>
      <translation>相交</translation>
    </message>
    <message>
      <source>Intersection</source>
      <translation>交集</translation>
    </message>
    <message>
      <source>Islands</source>
      <translation>群岛</translation>
    </message>
    <message>
      <source>Isolate</source>
      <translation>隔离</translation>
    </message>
    <message>
      <source>Its image is missing. %1</source>
      <translation>缺少其图像。%1</translation>
    </message>
    <message>
      <source>Its own face</source>
      <translation>其自身的面</translation>
    </message>
    <message>
      <source>Keep</source>
      <translation>保留</translation>
    </message>
    <message>
      <source>Keeps only what each operation in it would make too.</source>
      <translation>只保留其中每个操作也会生成的内容。</translation>
    </message>
    <message>
      <source>Kept: the result is solid behind it and empty in front.</source>
      <translation>已保留：结果在其后方为实体，前方为空。</translation>
    </message>
    <message>
      <source>Key</source>
      <translation>键</translation>
    </message>
    <message>
      <source>Keys</source>
      <translation>快捷键</translation>
    </message>
    <message>
      <source>Later</source>
      <translation>稍后</translation>
    </message>
    <message numerus="yes">
      <source>Least table: %Ln rows</source>
      <translation>
        <numerusform>最简表：%Ln 行</numerusform>
      </translation>
    </message>
    <message>
      <source>Left is behind a plane, right is in front. A full square is a solid leaf, a hollow one is empty. Click a node to show and unfold it, double click to fold it, drag to pan, and use the wheel to zoom.</source>
      <translation>左侧为平面后方，右侧为前方。实心方块是实体叶节点，空心方块是空叶节点。单击节点可显示并展开，双击可折叠，拖动可平移，滚轮可缩放。</translation>
    </message>
    <message>
      <source>Left out, as it has no volume.</source>
      <translation>已忽略：没有体积。</translation>
    </message>
    <message>
      <source>Left out, as it has too many faces.</source>
      <translation>已忽略：面数过多。</translation>
    </message>
    <message>
      <source>Left out, as it is too far from the origin.</source>
      <translation>已忽略：离原点太远。</translation>
    </message>
    <message>
      <source>Left out, as its faces do not close it.</source>
      <translation>已忽略：各面未能封闭。</translation>
    </message>
    <message>
      <source>Lets the brushes of this group carve what comes before the group.</source>
      <translation>允许此组的笔刷挖除位于该组之前的内容。</translation>
    </message>
    <message>
      <source>Level</source>
      <translation>级别</translation>
    </message>
    <message>
      <source>Levels of detail</source>
      <translation>细节级别</translation>
    </message>
    <message>
      <source>Light&amp;map UVs</source>
      <translation>光照贴图 UV(&amp;M)</translation>
    </message>
    <message>
      <source>Lightmap s&amp;ide</source>
      <translation>光照贴图边长(&amp;I)</translation>
    </message>
    <message>
      <source>Lists the keyboard shortcuts, and changes them</source>
      <translation>列出并更改快捷键</translation>
    </message>
    <message>
      <source>Lock</source>
      <translation>锁定</translation>
    </message>
    <message>
      <source>Lock, so that clicks pass through it</source>
      <translation>锁定，使单击穿过它</translation>
    </message>
    <message>
      <source>Look around; W A S D fly</source>
      <translation>环顾；W A S D 飞行</translation>
    </message>
    <message>
      <source>Look for missing textures in this folder or WAD; may be repeated</source>
      <translation>在此文件夹或 WAD 中查找缺失的纹理；可重复指定</translation>
    </message>
    <message>
      <source>Looks for missing textures here. May be repeated.</source>
      <translation>在此处查找缺失的纹理。可重复指定。</translation>
    </message>
    <message>
      <source>Make Model</source>
      <translation>创建模型</translation>
    </message>
    <message>
      <source>Make Prefab</source>
      <translation>创建预制件</translation>
    </message>
    <message>
      <source>Make model</source>
      <translation>创建模型</translation>
    </message>
    <message>
      <source>Make prefab</source>
      <translation>创建预制件</translation>
    </message>
    <message>
      <source>Makes a closed mesh of the ground under the camera, ten times that width, to build on or export.</source>
      <translation>将相机下方的地面生成为十倍于该宽度的封闭网格，供搭建或导出。</translation>
    </message>
    <message>
      <source>Makes a room of a brush, with walls one grid step thick</source>
      <translation>将笔刷变为墙厚一格的房间</translation>
    </message>
    <message>
      <source>Makes a smooth surface with the brush or mesh as its cage</source>
      <translation>以笔刷或网格为控制笼生成平滑曲面</translation>
    </message>
    <message>
      <source>Makes it a group that no longer follows its prefab</source>
      <translation>将其变为不再跟随预制件的组</translation>
    </message>
    <message>
      <source>Makes the selection a part that can be placed many times</source>
      <translation>将所选内容变为可多次放置的部件</translation>
    </message>
    <message>
      <source>Makes the selection a solid of its own, such as a door</source>
      <translation>将所选内容变为独立实体，例如门</translation>
    </message>
    <message>
      <source>Marching cubes</source>
      <translation>移动立方体</translation>
    </message>
    <message>
      <source>Material</source>
      <translation>材质</translation>
    </message>
    <message>
      <source>Material %1</source>
      <translation>材质 %1</translation>
    </message>
    <message>
      <source>Materials</source>
      <translation>材质</translation>
    </message>
    <message>
      <source>Maximise or restore this view</source>
      <translation>最大化或还原此视图</translation>
    </message>
    <message>
      <source>Mended: %1</source>
      <translation>已修复：%1</translation>
    </message>
    <message>
      <source>Mesas</source>
      <translation>台地</translation>
    </message>
    <message>
      <source>Mesh</source>
      <translation>网格</translation>
    </message>
    <message>
      <source>Mesh from a File…</source>
      <translation>从文件载入网格…</translation>
    </message>
    <message>
      <source>Mesh volumes and planets at the detail seen from there</source>
      <translation>按从该处看到的细节为体积和行星生成网格</translation>
    </message>
    <message>
      <source>Mesher</source>
      <translation>网格化方法</translation>
    </message>
    <message>
      <source>Meshes (*.obj *.stl *.ply *.off *.gltf *.glb *.fbx)</source>
      <translation>网格 (*.obj *.stl *.ply *.off *.gltf *.glb *.fbx)</translation>
    </message>
    <message>
      <source>Meshes volumes for the camera, in the views and in exports, while this panel is open. Only Transvoxel mixes levels.</source>
      <translation>此面板打开期间，视图和导出中的体积将按相机位置生成网格。只有 Transvoxel 能混合不同级别。</translation>
    </message>
    <message>
      <source>Metallic</source>
      <translation>金属度</translation>
    </message>
    <message>
      <source>Metres</source>
      <translation>米</translation>
    </message>
    <message>
      <source>Millimetres</source>
      <translation>毫米</translation>
    </message>
    <message>
      <source>Mirror</source>
      <translation>镜像</translation>
    </message>
    <message>
      <source>Mirror left and right</source>
      <translation>左右镜像</translation>
    </message>
    <message>
      <source>Missing</source>
      <translation>缺失</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>模型</translation>
    </message>
    <message>
      <source>Moon</source>
      <translation>月球</translation>
    </message>
    <message>
      <source>More</source>
      <translation>更多</translation>
    </message>
    <message>
      <source>More Shapes</source>
      <translation>更多形状</translation>
    </message>
    <message>
      <source>Mortise Manual</source>
      <translation>Mortise 手册</translation>
    </message>
    <message>
      <source>Mortise scene</source>
      <translation>Mortise 场景</translation>
    </message>
    <message>
      <source>Mortise scene (*.mortise)</source>
      <translation>Mortise 场景 (*.mortise)</translation>
    </message>
    <message>
      <source>Mortise was stopped before “%1” was saved.</source>
      <translation>Mortise 在保存“%1”之前已停止。</translation>
    </message>
    <message>
      <source>Mortise, a level editor with real-time CSG.</source>
      <translation>Mortise，具备实时 CSG 的关卡编辑器。</translation>
    </message>
    <message>
      <source>Move</source>
      <translation>移动</translation>
    </message>
    <message>
      <source>Move Operation</source>
      <translation>移动操作</translation>
    </message>
    <message>
      <source>Move corners</source>
      <translation>移动角点</translation>
    </message>
    <message>
      <source>Move face</source>
      <translation>移动面</translation>
    </message>
    <message>
      <source>Move the mouse out to add, or in to subtract, then click · Or type a depth, then Enter · Esc: cancel</source>
      <translation>向外移动鼠标以添加，向内以减去，然后单击 · 或输入深度后按 Enter · Esc: 取消</translation>
    </message>
    <message>
      <source>Moves the corners, edges and faces of the selected brushes</source>
      <translation>移动所选笔刷的角点、边和面</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>名称</translation>
    </message>
    <message>
      <source>Name nodes for this engine, and take its usual collision and lightmap UVs</source>
      <translation>按此引擎命名节点，并采用其惯用的碰撞体和光照贴图 UV</translation>
    </message>
    <message>
      <source>Name property</source>
      <translation>命名属性</translation>
    </message>
    <message>
      <source>New Level</source>
      <translation>新建关卡</translation>
    </message>
    <message>
      <source>New Material</source>
      <translation>新建材质</translation>
    </message>
    <message>
      <source>No Key</source>
      <translation>无按键</translation>
    </message>
    <message>
      <source>No window can be opened: there is no display. mortise-cli works without one.</source>
      <translation>没有显示器，无法打开窗口。mortise-cli 无需显示器即可运行。</translation>
    </message>
    <message>
      <source>None</source>
      <translation>无</translation>
    </message>
    <message>
      <source>Normal map</source>
      <translation>法线贴图</translation>
    </message>
    <message>
      <source>Not asked</source>
      <translation>未询问</translation>
    </message>
    <message>
      <source>Nothing is broken, idle, buried, floating or off the grid.</source>
      <translation>没有损坏、无效、掩埋、悬浮或偏离栅格的内容。</translation>
    </message>
    <message>
      <source>Nothing matches.</source>
      <translation>没有匹配项。</translation>
    </message>
    <message>
      <source>Nudge</source>
      <translation>微移</translation>
    </message>
    <message>
      <source>Nudge Back</source>
      <translation>向后微移</translation>
    </message>
    <message>
      <source>Nudge Down</source>
      <translation>向下微移</translation>
    </message>
    <message>
      <source>Nudge Forward</source>
      <translation>向前微移</translation>
    </message>
    <message>
      <source>Nudge Left</source>
      <translation>向左微移</translation>
    </message>
    <message>
      <source>Nudge Right</source>
      <translation>向右微移</translation>
    </message>
    <message>
      <source>Nudge Up</source>
      <translation>向上微移</translation>
    </message>
    <message>
      <source>OFF</source>
      <translation>OFF</translation>
    </message>
    <message>
      <source>Ocean</source>
      <translation>海洋</translation>
    </message>
    <message>
      <source>Offset</source>
      <translation>偏移</translation>
    </message>
    <message>
      <source>Offset %1</source>
      <translation>偏移 %1</translation>
    </message>
    <message>
      <source>One View</source>
      <translation>单视图</translation>
    </message>
    <message>
      <source>One View over Three</source>
      <translation>上一下三视图</translation>
    </message>
    <message>
      <source>One mesh</source>
      <translation>单个网格</translation>
    </message>
    <message>
      <source>One mesh for each outermost group, or for each cell</source>
      <translation>每个最外层的组或每个单元一个网格</translation>
    </message>
    <message>
      <source>Only the first pieces are shown.</source>
      <translation>仅显示前面的一部分碎片。</translation>
    </message>
    <message>
      <source>Only the node or layer of this id or name; may be repeated</source>
      <translation>仅此 ID 或名称的节点或图层；可重复指定</translation>
    </message>
    <message>
      <source>Only this node and those under it</source>
      <translation>仅此节点及其子节点</translation>
    </message>
    <message>
      <source>Opacity</source>
      <translation>不透明度</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>打开</translation>
    </message>
    <message>
      <source>Open &amp;Recent</source>
      <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
      <source>Open an Example</source>
      <translation>打开示例</translation>
    </message>
    <message>
      <source>Opening</source>
      <translation>洞口</translation>
    </message>
    <message>
      <source>Operations</source>
      <translation>操作</translation>
    </message>
    <message>
      <source>Options</source>
      <translation>选项</translation>
    </message>
    <message>
      <source>Orbit</source>
      <translation>轨道</translation>
    </message>
    <message>
      <source>Orbiting the point under the cursor</source>
      <translation>正在环绕光标下的点</translation>
    </message>
    <message>
      <source>Out makes more of the brush, in makes its opposite · Type a distance · Esc: cancel</source>
      <translation>向外延伸笔刷，向内生成相反的笔刷 · 可输入距离 · Esc: 取消</translation>
    </message>
    <message>
      <source>Out of date: rebuild</source>
      <translation>已过期：重建</translation>
    </message>
    <message>
      <source>Outline</source>
      <translation>轮廓</translation>
    </message>
    <message>
      <source>Outliner</source>
      <translation>大纲</translation>
    </message>
    <message>
      <source>Outside</source>
      <translation>外部</translation>
    </message>
    <message>
      <source>P&amp;aste</source>
      <translation>粘贴(&amp;A)</translation>
    </message>
    <message>
      <source>PLY</source>
      <translation>PLY</translation>
    </message>
    <message>
      <source>Page</source>
      <translation>页面</translation>
    </message>
    <message>
      <source>Paint</source>
      <translation>涂刷</translation>
    </message>
    <message>
      <source>Paint Ground</source>
      <translation>涂刷地面</translation>
    </message>
    <message>
      <source>Panels</source>
      <translation>面板</translation>
    </message>
    <message>
      <source>Panning</source>
      <translation>正在平移</translation>
    </message>
    <message>
      <source>Pass through</source>
      <translation>穿透</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>粘贴</translation>
    </message>
    <message>
      <source>Path</source>
      <translation>路径</translation>
    </message>
    <message>
      <source>Perspective</source>
      <translation>透视</translation>
    </message>
    <message>
      <source>Pieces: %1 kept, %2 flipped, %3 removed. Slivers: %4.</source>
      <translation>碎片：保留 %1，翻转 %2，移除 %3。狭长三角形：%4。</translation>
    </message>
    <message>
      <source>Pivot</source>
      <translation>轴心</translation>
    </message>
    <message>
      <source>Place %1</source>
      <translation>放置 %1</translation>
    </message>
    <message>
      <source>Place Mesh</source>
      <translation>放置网格</translation>
    </message>
    <message>
      <source>Place entity</source>
      <translation>放置游戏实体</translation>
    </message>
    <message>
      <source>Place model</source>
      <translation>放置模型</translation>
    </message>
    <message>
      <source>Place prefab</source>
      <translation>放置预制件</translation>
    </message>
    <message>
      <source>Planet</source>
      <translation>行星</translation>
    </message>
    <message>
      <source>Planet View</source>
      <translation>行星视图</translation>
    </message>
    <message>
      <source>Position</source>
      <translation>位置</translation>
    </message>
    <message>
      <source>Prefabs</source>
      <translation>预制件</translation>
    </message>
    <message>
      <source>Preset</source>
      <translation>预设</translation>
    </message>
    <message>
      <source>Print as JSON how a level is evaluated</source>
      <translation>以 JSON 输出关卡的求值过程</translation>
    </message>
    <message>
      <source>Print counts, measures and times as one JSON object</source>
      <translation>以一个 JSON 对象输出数量、度量和耗时</translation>
    </message>
    <message>
      <source>Probe: empty</source>
      <translation>探针：空</translation>
    </message>
    <message>
      <source>Probe: solid</source>
      <translation>探针：实体</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>问题</translation>
    </message>
    <message>
      <source>Profile</source>
      <translation>截面</translation>
    </message>
    <message>
      <source>Project along the world's axes</source>
      <translation>沿世界坐标轴投影</translation>
    </message>
    <message>
      <source>Projects it along the world's axes</source>
      <translation>沿世界坐标轴投影</translation>
    </message>
    <message>
      <source>Prop</source>
      <translation>道具</translation>
    </message>
    <message>
      <source>Prop: it neither cuts nor is cut</source>
      <translation>道具：既不切割也不被切割</translation>
    </message>
    <message>
      <source>Properties</source>
      <translation>属性</translation>
    </message>
    <message>
      <source>Push or pull a face</source>
      <translation>推拉一个面</translation>
    </message>
    <message>
      <source>Push or pull the face · Type a distance · Esc: cancel</source>
      <translation>推拉该面 · 可输入距离 · Esc: 取消</translation>
    </message>
    <message>
      <source>Puts the chosen material on faces</source>
      <translation>将所选材质应用到面上</translation>
    </message>
    <message>
      <source>Quake map</source>
      <translation>Quake 地图</translation>
    </message>
    <message>
      <source>R&amp;eload Textures and Libraries</source>
      <translation>重新加载纹理和库(&amp;E)</translation>
    </message>
    <message>
      <source>Radial array</source>
      <translation>环形阵列</translation>
    </message>
    <message>
      <source>Radius</source>
      <translation>半径</translation>
    </message>
    <message>
      <source>Re&amp;name</source>
      <translation>重命名(&amp;N)</translation>
    </message>
    <message>
      <source>Re&amp;peat</source>
      <translation>重复(&amp;P)</translation>
    </message>
    <message>
      <source>Reading %1…</source>
      <translation>正在读取 %1…</translation>
    </message>
    <message>
      <source>Recover</source>
      <translation>恢复</translation>
    </message>
    <message>
      <source>Relative to the scene's folder. It is read again when it changes.</source>
      <translation>相对于场景所在文件夹。文件更改时会重新读取。</translation>
    </message>
    <message>
      <source>Release to keep · Or type the value, then Enter · Esc: cancel</source>
      <translation>松开以确认 · 或输入数值后按 Enter · Esc: 取消</translation>
    </message>
    <message>
      <source>Release to place the point · Esc: cancel</source>
      <translation>松开以放置该点 · Esc: 取消</translation>
    </message>
    <message>
      <source>Release to select what is wholly inside · Esc: cancel</source>
      <translation>松开以选择完全位于框内的内容 · Esc: 取消</translation>
    </message>
    <message>
      <source>Reload %1</source>
      <translation>重新加载 %1</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>移除</translation>
    </message>
    <message>
      <source>Remove %1</source>
      <translation>移除 %1</translation>
    </message>
    <message>
      <source>Remove entity definitions</source>
      <translation>移除实体定义</translation>
    </message>
    <message>
      <source>Remove property</source>
      <translation>移除属性</translation>
    </message>
    <message>
      <source>Removed: %1 comes later and has a face here too, so the area is that brush's.</source>
      <translation>已移除：%1 排在后面且在此也有一个面，因此该区域归它所有。</translation>
    </message>
    <message>
      <source>Removed: an intersection leaves nothing of this brush.</source>
      <translation>已移除：相交操作后此笔刷无任何剩余。</translation>
    </message>
    <message>
      <source>Removed: it lies face to face with %1, which comes later and so decides this area.</source>
      <translation>已移除：它与 %1 面对面贴合，后者排在后面，因而决定此区域。</translation>
    </message>
    <message>
      <source>Removed: it lies in a face of %1, and together they leave the same on both sides.</source>
      <translation>已移除：它位于 %1 的某个面内，二者共同使两侧状态相同。</translation>
    </message>
    <message>
      <source>Removed: it lies inside %1, which carves away both sides of it.</source>
      <translation>已移除：它位于 %1 内部，两侧都被挖除。</translation>
    </message>
    <message>
      <source>Removed: it lies inside %1, which leaves solid on both sides of it.</source>
      <translation>已移除：它位于 %1 内部，两侧都是实体。</translation>
    </message>
    <message>
      <source>Removed: it lies outside %1, and only what is inside that counts here.</source>
      <translation>已移除：它位于 %1 之外，而此处只有其内部的内容有效。</translation>
    </message>
    <message>
      <source>Removed: there is no solid here for it to carve.</source>
      <translation>已移除：此处没有可挖除的实体。</translation>
    </message>
    <message>
      <source>Removed: this brush touches nothing that it could carve.</source>
      <translation>已移除：此笔刷未接触任何可挖除的内容。</translation>
    </message>
    <message>
      <source>Rename</source>
      <translation>重命名</translation>
    </message>
    <message>
      <source>Rename Operation</source>
      <translation>重命名操作</translation>
    </message>
    <message>
      <source>Reparent</source>
      <translation>更改父节点</translation>
    </message>
    <message>
      <source>Repeat</source>
      <translation>重复</translation>
    </message>
    <message>
      <source>Repeat %1</source>
      <translation>平铺 %1</translation>
    </message>
    <message>
      <source>Repeats the selection; the copies follow every change to it</source>
      <translation>重复所选内容；副本会跟随其每次更改</translation>
    </message>
    <message>
      <source>Replaces brushes with the hull around them</source>
      <translation>用凸包替换这些笔刷</translation>
    </message>
    <message>
      <source>Replay</source>
      <translation>回放</translation>
    </message>
    <message>
      <source>Replays the construction, node by node</source>
      <translation>逐节点回放构建过程</translation>
    </message>
    <message>
      <source>Reset</source>
      <translation>重置</translation>
    </message>
    <message>
      <source>Reset texture</source>
      <translation>重置纹理</translation>
    </message>
    <message>
      <source>Return Model to the &amp;World</source>
      <translation>将模型归还世界(&amp;W)</translation>
    </message>
    <message>
      <source>Return to the world</source>
      <translation>归还世界</translation>
    </message>
    <message>
      <source>Reversed</source>
      <translation>反向</translation>
    </message>
    <message>
      <source>Revolution</source>
      <translation>旋转体</translation>
    </message>
    <message>
      <source>Right drag</source>
      <translation>右键拖动</translation>
    </message>
    <message>
      <source>Rings</source>
      <translation>环数</translation>
    </message>
    <message>
      <source>Rise</source>
      <translation>升高</translation>
    </message>
    <message>
      <source>Room</source>
      <translation>房间</translation>
    </message>
    <message>
      <source>Rotate</source>
      <translation>旋转</translation>
    </message>
    <message>
      <source>Rotation</source>
      <translation>旋转</translation>
    </message>
    <message>
      <source>Roughness</source>
      <translation>粗糙度</translation>
    </message>
    <message>
      <source>Rounding</source>
      <translation>圆角</translation>
    </message>
    <message>
      <source>Routing</source>
      <translation>路由</translation>
    </message>
    <message>
      <source>Routing tables</source>
      <translation>路由表</translation>
    </message>
    <message>
      <source>Routing tables, a BSP tree, what touches what, mistakes, or a planet's chunks</source>
      <translation>路由表、BSP 树、接触关系、错误或行星的区块</translation>
    </message>
    <message>
      <source>Row %1</source>
      <translation>第 %1 行</translation>
    </message>
    <message>
      <source>Row asks</source>
      <translation>该行询问</translation>
    </message>
    <message>
      <source>Rules</source>
      <translation>规则</translation>
    </message>
    <message>
      <source>Run a script of edits on a level</source>
      <translation>对关卡运行编辑脚本</translation>
    </message>
    <message>
      <source>Run mortise-cli SUBCOMMAND --help for its options.
Exit status: 0 done, 1 bad input or a failed write, 2 wrong usage.</source>
      <translation>运行 mortise-cli SUBCOMMAND --help 查看其选项。
退出状态：0 完成，1 输入有误或写入失败，2 用法错误。</translation>
    </message>
    <message>
      <source>Runs it earlier</source>
      <translation>提前执行</translation>
    </message>
    <message>
      <source>Runs it later</source>
      <translation>推后执行</translation>
    </message>
    <message>
      <source>Runs the operations in it, in order.</source>
      <translation>按顺序执行其中的操作。</translation>
    </message>
    <message>
      <source>S&amp;nap</source>
      <translation>吸附(&amp;N)</translation>
    </message>
    <message>
      <source>S&amp;plit</source>
      <translation>拆分(&amp;P)</translation>
    </message>
    <message>
      <source>STL</source>
      <translation>STL</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>保存</translation>
    </message>
    <message>
      <source>Save &amp;As…</source>
      <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
      <source>Save As</source>
      <translation>另存为</translation>
    </message>
    <message>
      <source>Save a Copy…</source>
      <translation>保存副本…</translation>
    </message>
    <message>
      <source>Save over It</source>
      <translation>覆盖保存</translation>
    </message>
    <message>
      <source>Save the changes to “%1”?</source>
      <translation>是否保存对“%1”的更改？</translation>
    </message>
    <message>
      <source>Saved %1</source>
      <translation>已保存 %1</translation>
    </message>
    <message>
      <source>Saving %1…</source>
      <translation>正在保存 %1…</translation>
    </message>
    <message>
      <source>Saving over it loses those changes.</source>
      <translation>覆盖保存将丢失这些更改。</translation>
    </message>
    <message>
      <source>Sc&amp;ale</source>
      <translation>缩放(&amp;A)</translation>
    </message>
    <message>
      <source>Scale</source>
      <translation>缩放</translation>
    </message>
    <message>
      <source>Screen-space error: how far the mesh may stray from the true ground, in pixels.</source>
      <translation>屏幕空间误差：网格可偏离真实地面的像素数。</translation>
    </message>
    <message>
      <source>Sculpt</source>
      <translation>雕刻</translation>
    </message>
    <message>
      <source>Sculpt &amp;Terrain</source>
      <translation>雕刻地形(&amp;T)</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>种子</translation>
    </message>
    <message>
      <source>Sees the piece</source>
      <translation>如何看待碎片</translation>
    </message>
    <message>
      <source>Select &amp;All</source>
      <translation>全选(&amp;A)</translation>
    </message>
    <message>
      <source>Select &amp;Inside</source>
      <translation>选择内部的(&amp;I)</translation>
    </message>
    <message>
      <source>Select &amp;None</source>
      <translation>取消选择(&amp;N)</translation>
    </message>
    <message>
      <source>Select &amp;Touching</source>
      <translation>选择相接触的(&amp;T)</translation>
    </message>
    <message>
      <source>Select Same &amp;Material</source>
      <translation>选择相同材质(&amp;M)</translation>
    </message>
    <message>
      <source>Select a brush to see how its faces are cut, and why each piece is kept or removed.</source>
      <translation>选择一个笔刷，查看其各面如何被切割，以及每个碎片为何被保留或移除。</translation>
    </message>
    <message>
      <source>Select something to see its properties.</source>
      <translation>选择内容以查看其属性。</translation>
    </message>
    <message>
      <source>Select the Brushes</source>
      <translation>选择这些笔刷</translation>
    </message>
    <message>
      <source>Select two nodes. The later is added to, subtracted from or intersected with the earlier, by routing tables and by three BSP methods.</source>
      <translation>请选择两个节点。将分别用路由表和三种 BSP 方法，把后者与前者相加、相减或相交。</translation>
    </message>
    <message>
      <source>Select; drag to move</source>
      <translation>选择；拖动可移动</translation>
    </message>
    <message>
      <source>Selects what lies wholly inside the selected brushes</source>
      <translation>选择完全位于所选笔刷内的内容</translation>
    </message>
    <message>
      <source>Selects what touches the selected brushes</source>
      <translation>选择与所选笔刷接触的内容</translation>
    </message>
    <message>
      <source>Sequence</source>
      <translation>序列</translation>
    </message>
    <message>
      <source>Set %1</source>
      <translation>设置%1</translation>
    </message>
    <message>
      <source>Set Air</source>
      <translation>设置大气</translation>
    </message>
    <message>
      <source>Set Climate</source>
      <translation>设置气候</translation>
    </message>
    <message>
      <source>Set Expression</source>
      <translation>设置表达式</translation>
    </message>
    <message>
      <source>Set File</source>
      <translation>设置文件</translation>
    </message>
    <message>
      <source>Set Generations</source>
      <translation>设置代数</translation>
    </message>
    <message>
      <source>Set Height</source>
      <translation>设置高度</translation>
    </message>
    <message>
      <source>Set Heights</source>
      <translation>设置高度范围</translation>
    </message>
    <message>
      <source>Set Level</source>
      <translation>设置级别</translation>
    </message>
    <message>
      <source>Set Material</source>
      <translation>设置材质</translation>
    </message>
    <message>
      <source>Set Mesher</source>
      <translation>设置网格化方法</translation>
    </message>
    <message>
      <source>Set Ocean</source>
      <translation>设置海洋</translation>
    </message>
    <message>
      <source>Set Prop</source>
      <translation>设置道具</translation>
    </message>
    <message>
      <source>Set Radius</source>
      <translation>设置半径</translation>
    </message>
    <message>
      <source>Set Rules</source>
      <translation>设置规则</translation>
    </message>
    <message>
      <source>Set Seed</source>
      <translation>设置种子</translation>
    </message>
    <message>
      <source>Set Size</source>
      <translation>设置尺寸</translation>
    </message>
    <message>
      <source>Set Surface</source>
      <translation>设置表面</translation>
    </message>
    <message>
      <source>Set Voxel</source>
      <translation>设置体素</translation>
    </message>
    <message>
      <source>Set class</source>
      <translation>设置类</translation>
    </message>
    <message>
      <source>Set colour</source>
      <translation>设置颜色</translation>
    </message>
    <message>
      <source>Set face colliding</source>
      <translation>设置面是否碰撞</translation>
    </message>
    <message>
      <source>Set face drawn</source>
      <translation>设置面是否绘制</translation>
    </message>
    <message>
      <source>Set material</source>
      <translation>设置材质</translation>
    </message>
    <message>
      <source>Set operation</source>
      <translation>设置操作</translation>
    </message>
    <message>
      <source>Set pass through</source>
      <translation>设置穿透</translation>
    </message>
    <message>
      <source>Set property</source>
      <translation>设置属性</translation>
    </message>
    <message>
      <source>Set smoothing</source>
      <translation>设置平滑</translation>
    </message>
    <message>
      <source>Sh&amp;ow All</source>
      <translation>全部显示(&amp;O)</translation>
    </message>
    <message>
      <source>Shaded</source>
      <translation>着色</translation>
    </message>
    <message>
      <source>Shape</source>
      <translation>形状</translation>
    </message>
    <message>
      <source>Shar&amp;pen Cage Edges</source>
      <translation>锐化控制笼的边(&amp;P)</translation>
    </message>
    <message>
      <source>Sharpen</source>
      <translation>锐化</translation>
    </message>
    <message>
      <source>Shift+drag</source>
      <translation>Shift+拖动</translation>
    </message>
    <message>
      <source>Shift: along one axis · Type repeats · Esc: cancel</source>
      <translation>Shift: 沿单轴 · 可输入平铺数 · Esc: 取消</translation>
    </message>
    <message>
      <source>Shift: whole brushes · Esc: cancel</source>
      <translation>Shift: 整个笔刷 · Esc: 取消</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>显示</translation>
    </message>
    <message>
      <source>Show Li&amp;ghts</source>
      <translation>显示灯光(&amp;G)</translation>
    </message>
    <message>
      <source>Show all</source>
      <translation>全部显示</translation>
    </message>
    <message>
      <source>Shows or hides this part of the window</source>
      <translation>显示或隐藏窗口的这一部分</translation>
    </message>
    <message>
      <source>Shows the version.</source>
      <translation>显示版本。</translation>
    </message>
    <message>
      <source>Shows this help.</source>
      <translation>显示此帮助。</translation>
    </message>
    <message>
      <source>Side</source>
      <translation>侧视</translation>
    </message>
    <message>
      <source>Sides</source>
      <translation>边数</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>尺寸</translation>
    </message>
    <message>
      <source>Slide texture</source>
      <translation>平移纹理</translation>
    </message>
    <message>
      <source>Slides, stretches, turns, fits and wraps the textures of faces</source>
      <translation>平移、拉伸、旋转、适配和环绕面的纹理</translation>
    </message>
    <message>
      <source>Smooth</source>
      <translation>平滑</translation>
    </message>
    <message>
      <source>Smooth, with caves</source>
      <translation>平滑，带洞穴</translation>
    </message>
    <message>
      <source>Snap Corners to &amp;Grid</source>
      <translation>将角点吸附到栅格(&amp;G)</translation>
    </message>
    <message>
      <source>Snap It to the Grid</source>
      <translation>将其吸附到栅格</translation>
    </message>
    <message>
      <source>Snap to Corners</source>
      <translation>吸附到角点</translation>
    </message>
    <message>
      <source>Snap to Surfaces</source>
      <translation>吸附到表面</translation>
    </message>
    <message>
      <source>Snap to grid</source>
      <translation>吸附到栅格</translation>
    </message>
    <message>
      <source>So&amp;ften Cage Edges</source>
      <translation>柔化控制笼的边(&amp;F)</translation>
    </message>
    <message>
      <source>Soften</source>
      <translation>柔化</translation>
    </message>
    <message>
      <source>Solid below an image's heights.</source>
      <translation>图像所示高度以下是实体。</translation>
    </message>
    <message>
      <source>Solid below this height, of x and z:</source>
      <translation>此高度（x 和 z 的函数）以下是实体：</translation>
    </message>
    <message>
      <source>Solid inside a mesh.</source>
      <translation>网格内部是实体。</translation>
    </message>
    <message>
      <source>Solid where this is negative:</source>
      <translation>此式为负之处是实体：</translation>
    </message>
    <message>
      <source>Sphere</source>
      <translation>球体</translation>
    </message>
    <message>
      <source>Spiral stairs</source>
      <translation>螺旋楼梯</translation>
    </message>
    <message>
      <source>Splitters in order</source>
      <translation>按顺序选分割面</translation>
    </message>
    <message>
      <source>Stairs</source>
      <translation>楼梯</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>开始</translation>
    </message>
    <message>
      <source>Stay, and export again whenever the level changes</source>
      <translation>持续运行，关卡每次更改时重新导出</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>步距</translation>
    </message>
    <message>
      <source>Step %1°</source>
      <translation>步长 %1°</translation>
    </message>
    <message>
      <source>Steps</source>
      <translation>级数</translation>
    </message>
    <message>
      <source>Stitching</source>
      <translation>缝合</translation>
    </message>
    <message>
      <source>Stretch texture</source>
      <translation>拉伸纹理</translation>
    </message>
    <message>
      <source>Strokes of the sculpting tool.</source>
      <translation>雕刻工具的笔画。</translation>
    </message>
    <message>
      <source>Style</source>
      <translation>样式</translation>
    </message>
    <message>
      <source>Su&amp;bdivide</source>
      <translation>细分(&amp;B)</translation>
    </message>
    <message>
      <source>Subdivide</source>
      <translation>细分</translation>
    </message>
    <message>
      <source>Subdivision surface</source>
      <translation>细分曲面</translation>
    </message>
    <message>
      <source>Subtract</source>
      <translation>减去</translation>
    </message>
    <message>
      <source>Sun</source>
      <translation>太阳</translation>
    </message>
    <message>
      <source>Sunset</source>
      <translation>日落</translation>
    </message>
    <message>
      <source>Sur&amp;face</source>
      <translation>表面(&amp;F)</translation>
    </message>
    <message>
      <source>Surface</source>
      <translation>表面</translation>
    </message>
    <message>
      <source>Sweep</source>
      <translation>扫掠体</translation>
    </message>
    <message>
      <source>Takes away what each operation in it makes by itself.</source>
      <translation>去除其中每个操作各自生成的内容。</translation>
    </message>
    <message>
      <source>Takes brushes copied from TrenchBroom too</source>
      <translation>也可粘贴从 TrenchBroom 复制的笔刷</translation>
    </message>
    <message>
      <source>Temperate</source>
      <translation>温带</translation>
    </message>
    <message>
      <source>Terrain</source>
      <translation>地形</translation>
    </message>
    <message>
      <source>Texture</source>
      <translation>纹理</translation>
    </message>
    <message>
      <source>Texture &amp;Lock</source>
      <translation>纹理锁定(&amp;L)</translation>
    </message>
    <message>
      <source>Textures</source>
      <translation>纹理</translation>
    </message>
    <message>
      <source>Textures found: %1. Materials of the level that got theirs: %2.</source>
      <translation>找到的纹理：%1。获得纹理的关卡材质：%2。</translation>
    </message>
    <message>
      <source>The System's Language</source>
      <translation>系统语言</translation>
    </message>
    <message>
      <source>The arrangement to start with: build, inspect, terrain or planet.</source>
      <translation>启动时的布局：build、inspect、terrain 或 planet。</translation>
    </message>
    <message>
      <source>The axis that points up (default: y)</source>
      <translation>朝上的轴（默认：y）</translation>
    </message>
    <message>
      <source>The edits, one JSON object a line</source>
      <translation>编辑操作，每行一个 JSON 对象</translation>
    </message>
    <message>
      <source>The file could not be imported.</source>
      <translation>无法导入文件。</translation>
    </message>
    <message>
      <source>The file to write: %1</source>
      <translation>要写入的文件：%1</translation>
    </message>
    <message>
      <source>The first solid: %1</source>
      <translation>第一个实体：%1</translation>
    </message>
    <message>
      <source>The ground is now a mesh at the level's origin, in the Build workspace.</source>
      <translation>该地面现已成为关卡原点处的网格，位于构建工作区。</translation>
    </message>
    <message>
      <source>The language will change when Mortise is next started.</source>
      <translation>语言将在下次启动 Mortise 时更改。</translation>
    </message>
    <message>
      <source>The last edit rebuilt %L1 of %L2 brushes, in %L3 ms.</source>
      <translation>上次编辑重建了 %L2 个笔刷中的 %L1 个，用时 %L3 ms。</translation>
    </message>
    <message>
      <source>The layer %1</source>
      <translation>图层 %1</translation>
    </message>
    <message>
      <source>The level</source>
      <translation>整个关卡</translation>
    </message>
    <message>
      <source>The level could not be opened.</source>
      <translation>无法打开关卡。</translation>
    </message>
    <message>
      <source>The level or mesh to read</source>
      <translation>要读取的关卡或网格</translation>
    </message>
    <message>
      <source>The level or mesh to read: %1</source>
      <translation>要读取的关卡或网格：%1</translation>
    </message>
    <message>
      <source>The level was not exported. Any older file is as it was.</source>
      <translation>关卡未导出。原有文件保持不变。</translation>
    </message>
    <message>
      <source>The level was not saved.</source>
      <translation>关卡未保存。</translation>
    </message>
    <message>
      <source>The level was not saved. Any older file is as it was.</source>
      <translation>关卡未保存。原有文件保持不变。</translation>
    </message>
    <message>
      <source>The level's export settings cannot be used.</source>
      <translation>关卡的导出设置无法使用。</translation>
    </message>
    <message>
      <source>The level's own lights shine in shaded views</source>
      <translation>关卡自身的灯光会照亮着色视图</translation>
    </message>
    <message>
      <source>The lightmap's side in texels (default: 1024)</source>
      <translation>光照贴图的边长，单位为纹素（默认：1024）</translation>
    </message>
    <message>
      <source>The manual is not in %1.</source>
      <translation>手册不在 %1 中。</translation>
    </message>
    <message>
      <source>The metres that one repeat covers, across and down</source>
      <translation>一次平铺覆盖的米数，横向和纵向</translation>
    </message>
    <message>
      <source>The metres that one repeat of the image covers</source>
      <translation>图像平铺一次覆盖的米数</translation>
    </message>
    <message>
      <source>The name must end in .mortise. Other formats are under File &gt; Export.</source>
      <translation>名称必须以 .mortise 结尾。其他格式请使用“文件 &gt; 导出”。</translation>
    </message>
    <message>
      <source>The pasted text</source>
      <translation>粘贴的文本</translation>
    </message>
    <message>
      <source>The points, as the scene file spells them. They can be dragged in the viewport too.</source>
      <translation>各点在场景文件中的写法。也可以在视口中拖动它们。</translation>
    </message>
    <message>
      <source>The prefabs of %1 are left out. %2</source>
      <translation>已忽略 %1 的预制件。%2</translation>
    </message>
    <message>
      <source>The result is empty.</source>
      <translation>结果为空。</translation>
    </message>
    <message>
      <source>The same nodes as last time</source>
      <translation>与上次相同的节点</translation>
    </message>
    <message>
      <source>The second solid</source>
      <translation>第二个实体</translation>
    </message>
    <message>
      <source>The selection</source>
      <translation>所选内容</translation>
    </message>
    <message>
      <source>The selection, or what you draw next, adds solid</source>
      <translation>所选内容或下一个绘制的形状将添加实体</translation>
    </message>
    <message>
      <source>The selection, or what you draw next, carves what comes before it</source>
      <translation>所选内容或下一个绘制的形状将挖除其之前的内容</translation>
    </message>
    <message>
      <source>The selection, or what you draw next, keeps only what lies within it</source>
      <translation>所选内容或下一个绘制的形状只保留其内部的内容</translation>
    </message>
    <message>
      <source>The viewports need OpenGL 3.3, which this display does not offer. Install your graphics driver, or Mesa's software renderer (libgl1-mesa-dri).</source>
      <translation>视口需要 OpenGL 3.3，但当前显示环境不支持。请安装显卡驱动或 Mesa 软件渲染器（libgl1-mesa-dri）。</translation>
    </message>
    <message>
      <source>The whole level</source>
      <translation>整个关卡</translation>
    </message>
    <message>
      <source>The work could not be recovered.</source>
      <translation>无法恢复工作。</translation>
    </message>
    <message>
      <source>The workspace for flying over a planet, and digging it</source>
      <translation>用于飞越并挖掘行星的工作区</translation>
    </message>
    <message>
      <source>The workspace for making a level</source>
      <translation>用于制作关卡的工作区</translation>
    </message>
    <message>
      <source>The workspace for seeing how it is cut: routing tables, BSP trees, problems</source>
      <translation>用于查看切割过程的工作区：路由表、BSP 树、问题</translation>
    </message>
    <message>
      <source>The workspace for shaping voxel terrain</source>
      <translation>用于塑造体素地形的工作区</translation>
    </message>
    <message>
      <source>Then</source>
      <translation>然后</translation>
    </message>
    <message>
      <source>Then click the ground. It becomes a brush under the planet, in the outliner.</source>
      <translation>然后单击地面。它会成为大纲中行星下的一个笔刷。</translation>
    </message>
    <message>
      <source>Then fly out. Red rings are chunks outside the frustum, and blue ones are below the horizon.</source>
      <translation>然后飞远查看。红圈是视锥外的区块，蓝圈是地平线以下的区块。</translation>
    </message>
    <message>
      <source>There is a property %1 already.</source>
      <translation>属性 %1 已存在。</translation>
    </message>
    <message>
      <source>There is no workspace “%1”.</source>
      <translation>没有工作区“%1”。</translation>
    </message>
    <message>
      <source>There is not enough memory.</source>
      <translation>内存不足。</translation>
    </message>
    <message>
      <source>They are lost if you do not.</source>
      <translation>如不保存，更改将丢失。</translation>
    </message>
    <message>
      <source>Thickness</source>
      <translation>厚度</translation>
    </message>
    <message>
      <source>This level has no planet yet. Choose one under Preset.</source>
      <translation>此关卡还没有行星。请在“预设”中选择一个。</translation>
    </message>
    <message>
      <source>This level has no terrain yet. File &gt; Open an Example has one to look at.</source>
      <translation>此关卡还没有地形。“文件 &gt; 打开示例”中有一个可供查看。</translation>
    </message>
    <message>
      <source>Those selected in the vertex tool, by one grid step</source>
      <translation>将顶点工具中选中的面挤出一格</translation>
    </message>
    <message>
      <source>Those selected in the vertex tool, or else all</source>
      <translation>顶点工具中选中的边，否则为全部</translation>
    </message>
    <message>
      <source>To</source>
      <translation>到</translation>
    </message>
    <message>
      <source>To the grid and to the angle step</source>
      <translation>吸附到栅格和角度步长</translation>
    </message>
    <message>
      <source>Tools</source>
      <translation>工具</translation>
    </message>
    <message>
      <source>Top</source>
      <translation>顶部</translation>
    </message>
    <message>
      <source>Torus</source>
      <translation>圆环</translation>
    </message>
    <message>
      <source>Transform</source>
      <translation>变换</translation>
    </message>
    <message>
      <source>Transvoxel</source>
      <translation>Transvoxel</translation>
    </message>
    <message>
      <source>Triangle mesh</source>
      <translation>三角网格</translation>
    </message>
    <message>
      <source>Tube</source>
      <translation>圆管</translation>
    </message>
    <message>
      <source>Tunnel</source>
      <translation>隧道</translation>
    </message>
    <message>
      <source>Turn</source>
      <translation>转动</translation>
    </message>
    <message>
      <source>Turn 90° &amp;Left</source>
      <translation>向左旋转 90°(&amp;L)</translation>
    </message>
    <message>
      <source>Turn 90° &amp;Right</source>
      <translation>向右旋转 90°(&amp;R)</translation>
    </message>
    <message>
      <source>Turn texture</source>
      <translation>旋转纹理</translation>
    </message>
    <message>
      <source>Type a command</source>
      <translation>输入命令</translation>
    </message>
    <message>
      <source>Type a distance · Esc: cancel</source>
      <translation>可输入距离 · Esc: 取消</translation>
    </message>
    <message>
      <source>Type a factor · Esc: cancel</source>
      <translation>可输入倍数 · Esc: 取消</translation>
    </message>
    <message>
      <source>Type a material, air or solid. Clear From to delete a rule.</source>
      <translation>输入材质、air 或 solid。清空“从”即可删除规则。</translation>
    </message>
    <message>
      <source>Type an angle · Esc: cancel</source>
      <translation>可输入角度 · Esc: 取消</translation>
    </message>
    <message>
      <source>Type degrees · Esc: cancel</source>
      <translation>可输入度数 · Esc: 取消</translation>
    </message>
    <message>
      <source>Ungr&amp;oup</source>
      <translation>取消编组(&amp;O)</translation>
    </message>
    <message>
      <source>Ungroup</source>
      <translation>取消编组</translation>
    </message>
    <message>
      <source>Union</source>
      <translation>并集</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>单位</translation>
    </message>
    <message>
      <source>Units of a .map in a metre (default: 32)</source>
      <translation>每米对应的 .map 单位数（默认：32）</translation>
    </message>
    <message>
      <source>Units of the file in a metre (default: 1)</source>
      <translation>每米对应的文件单位数（默认：1）</translation>
    </message>
    <message>
      <source>Unknown type</source>
      <translation>未知类型</translation>
    </message>
    <message>
      <source>Unlock</source>
      <translation>解锁</translation>
    </message>
    <message>
      <source>Unlock all</source>
      <translation>全部解锁</translation>
    </message>
    <message>
      <source>Unpac&amp;k Instance</source>
      <translation>解包实例(&amp;K)</translation>
    </message>
    <message>
      <source>Unpack</source>
      <translation>解包</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>未命名</translation>
    </message>
    <message>
      <source>Up</source>
      <translation>上移</translation>
    </message>
    <message>
      <source>Up a&amp;xis</source>
      <translation>向上轴(&amp;X)</translation>
    </message>
    <message>
      <source>Up axis</source>
      <translation>向上轴</translation>
    </message>
    <message>
      <source>Use Preset</source>
      <translation>使用预设</translation>
    </message>
    <message>
      <source>Use at most N threads (default: all cores)</source>
      <translation>最多使用 N 个线程（默认：所有核心）</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>值</translation>
    </message>
    <message>
      <source>View</source>
      <translation>视图</translation>
    </message>
    <message>
      <source>Views</source>
      <translation>视图</translation>
    </message>
    <message>
      <source>Volume</source>
      <translation>体积</translation>
    </message>
    <message>
      <source>Voxel</source>
      <translation>体素</translation>
    </message>
    <message>
      <source>W A S D: fly · Q E: down, up · Shift: faster · Wheel: speed, %L1 m/s</source>
      <translation>W A S D: 飞行 · Q E: 下降、上升 · Shift: 加速 · 滚轮: 速度，%L1 m/s</translation>
    </message>
    <message>
      <source>WAD files (*.wad *.WAD)</source>
      <translation>WAD 文件 (*.wad *.WAD)</translation>
    </message>
    <message>
      <source>Wall</source>
      <translation>墙</translation>
    </message>
    <message>
      <source>Wavefront OBJ</source>
      <translation>Wavefront OBJ</translation>
    </message>
    <message>
      <source>Wedge</source>
      <translation>楔形</translation>
    </message>
    <message>
      <source>Welcome to Mortise</source>
      <translation>欢迎使用 Mortise</translation>
    </message>
    <message>
      <source>Well</source>
      <translation>梯井</translation>
    </message>
    <message>
      <source>What is hidden stays in the result</source>
      <translation>隐藏的内容仍保留在结果中</translation>
    </message>
    <message>
      <source>What is moved, turned or mirrored takes all its textures along</source>
      <translation>移动、旋转或镜像时纹理随之变换</translation>
    </message>
    <message>
      <source>What is there</source>
      <translation>沿用该处材质</translation>
    </message>
    <message>
      <source>What touches it</source>
      <translation>与其接触的</translation>
    </message>
    <message>
      <source>Wheel</source>
      <translation>滚轮</translation>
    </message>
    <message>
      <source>Which materials are listed</source>
      <translation>要列出的材质</translation>
    </message>
    <message>
      <source>White</source>
      <translation>白色</translation>
    </message>
    <message>
      <source>White edges are the brush's own, amber ones are cuts, and dotted ones only divide it into triangles. Removed pieces are faint, and a red ring marks a sliver.</source>
      <translation>白色边是笔刷自身的边，琥珀色是切割边，虚线仅用于三角化。被移除的碎片颜色较淡，红圈标记狭长三角形。</translation>
    </message>
    <message>
      <source>Width</source>
      <translation>宽度</translation>
    </message>
    <message>
      <source>Wireframe</source>
      <translation>线框</translation>
    </message>
    <message>
      <source>With colliders, lightmap UVs, a scale, or only a part</source>
      <translation>可带碰撞体、光照贴图 UV、缩放，或仅导出一部分</translation>
    </message>
    <message>
      <source>Without --output, nothing is written. A script's lines look like these:</source>
      <translation>未指定 --output 时不写入任何内容。脚本的各行形如：</translation>
    </message>
    <message>
      <source>Working…</source>
      <translation>正在处理…</translation>
    </message>
    <message>
      <source>Wrap texture</source>
      <translation>环绕纹理</translation>
    </message>
    <message>
      <source>Write light entities as glTF lights (the default)</source>
      <translation>将灯光实体写为 glTF 灯光（默认）</translation>
    </message>
    <message>
      <source>Write only a square of the planet's ground under the viewer, upright at the origin</source>
      <translation>仅写出观察者下方的一块方形行星地面，正立于原点</translation>
    </message>
    <message>
      <source>Write the world solid alone, with every face: a closed mesh</source>
      <translation>仅写出世界实体及其全部的面：一个封闭网格</translation>
    </message>
    <message>
      <source>Write them as plain entities</source>
      <translation>将其写为普通游戏实体</translation>
    </message>
    <message>
      <source>Writes the result as glTF, OBJ or STL</source>
      <translation>将结果写为 glTF、OBJ 或 STL</translation>
    </message>
    <message>
      <source>X-ray</source>
      <translation>透视显示</translation>
    </message>
    <message>
      <source>Y</source>
      <translation>Y</translation>
    </message>
    <message>
      <source>Y, as glTF wants</source>
      <translation>Y（glTF 的要求）</translation>
    </message>
    <message>
      <source>Your work was kept as of %1.</source>
      <translation>你的工作已保留至 %1。</translation>
    </message>
    <message>
      <source>Z</source>
      <translation>Z</translation>
    </message>
    <message>
      <source>Zoom; drag it to pan</source>
      <translation>缩放；按住拖动可平移</translation>
    </message>
    <message>
      <source>\u must be followed by four hexadecimal digits</source>
      <translation>\u 后必须跟四位十六进制数字</translation>
    </message>
    <message>
      <source>a backslash in text must be doubled; in a path, / will do</source>
      <translation>文本中的反斜杠必须写两次；路径中可用 /</translation>
    </message>
    <message>
      <source>a bracket is never closed</source>
      <translation>括号未闭合</translation>
    </message>
    <message>
      <source>a colon</source>
      <translation>冒号</translation>
    </message>
    <message>
      <source>a comma or %1</source>
      <translation>逗号或 %1</translation>
    </message>
    <message>
      <source>a corner such as 7 or 7/2/5</source>
      <translation>形如 7 或 7/2/5 的角点</translation>
    </message>
    <message>
      <source>a face names vertex %1, but %2 come before it</source>
      <translation>某个面引用了顶点 %1，但其之前只有 %2 个</translation>
    </message>
    <message>
      <source>a face needs three vertices or more</source>
      <translation>一个面至少需要三个顶点</translation>
    </message>
    <message>
      <source>a face of fewer than three vertices is left out</source>
      <translation>已忽略顶点少于三个的面</translation>
    </message>
    <message>
      <source>a face or "}"</source>
      <translation>面或 "}"</translation>
    </message>
    <message>
      <source>a face, brushDef or patchDef</source>
      <translation>面、brushDef 或 patchDef</translation>
    </message>
    <message>
      <source>a field's name in double quotes</source>
      <translation>用双引号括起的字段名</translation>
    </message>
    <message>
      <source>a file that is watched cannot be the output too</source>
      <translation>被监视的文件不能同时作为输出</translation>
    </message>
    <message>
      <source>a finite number</source>
      <translation>有限数</translation>
    </message>
    <message>
      <source>a group lies within itself, and is put in the top list</source>
      <translation>某个组位于其自身之内，已放入顶层列表</translation>
    </message>
    <message>
      <source>a heightmap may have "file" or "expression", but not both</source>
      <translation>高度图只能有 "file" 或 "expression" 之一</translation>
    </message>
    <message>
      <source>a key in quotes, a brush or "}"</source>
      <translation>带引号的键、笔刷或 "}"</translation>
    </message>
    <message>
      <source>a list in [ ]</source>
      <translation>用 [ ] 括起的列表</translation>
    </message>
    <message>
      <source>a list of %1 numbers</source>
      <translation>含 %1 个数的列表</translation>
    </message>
    <message>
      <source>a name</source>
      <translation>名称</translation>
    </message>
    <message>
      <source>a node has no "type"</source>
      <translation>某个节点缺少 "type"</translation>
    </message>
    <message>
      <source>a number</source>
      <translation>数字</translation>
    </message>
    <message>
      <source>a number is out of range</source>
      <translation>某个数超出范围</translation>
    </message>
    <message>
      <source>a number, a name or "(" is needed, but %1</source>
      <translation>需要数字、名称或 "("，但%1</translation>
    </message>
    <message>
      <source>a patch is left out: %1</source>
      <translation>已忽略一个曲面片：%1</translation>
    </message>
    <message>
      <source>a piece of this planet's ground can be at most %1 m wide</source>
      <translation>此行星的地块最宽为 %1 m</translation>
    </message>
    <message>
      <source>a point of an outline is two numbers, or three with an arc</source>
      <translation>轮廓的点由两个数组成，带圆弧时为三个</translation>
    </message>
    <message>
      <source>a prefab needs a name</source>
      <translation>预制件需要名称</translation>
    </message>
    <message>
      <source>a quote is never closed</source>
      <translation>引号未闭合</translation>
    </message>
    <message>
      <source>a repeat must cover some length</source>
      <translation>一次平铺必须覆盖一定长度</translation>
    </message>
    <message>
      <source>a rule needs "from" and "to", each a material or "air"</source>
      <translation>规则需要 "from" 和 "to"，各为一种材质或 "air"</translation>
    </message>
    <message>
      <source>a sharpness in "creases" must be 0 or more</source>
      <translation>"creases" 中的锐度不得小于 0</translation>
    </message>
    <message>
      <source>a texture's name</source>
      <translation>纹理名称</translation>
    </message>
    <message>
      <source>a type such as float</source>
      <translation>类型（如 float）</translation>
    </message>
    <message>
      <source>a whole number from 0</source>
      <translation>不小于 0 的整数</translation>
    </message>
    <message>
      <source>add</source>
      <translation>添加</translation>
    </message>
    <message>
      <source>an instance places the prefab %1, which is not in the scene</source>
      <translation>某实例放置了场景中不存在的预制件 %1</translation>
    </message>
    <message>
      <source>an intersecting brush cannot be split in two, since nothing lies in both halves</source>
      <translation>相交笔刷不能一分为二，因为没有内容同时位于两半之中</translation>
    </message>
    <message>
      <source>an object in { }</source>
      <translation>用 { } 括起的对象</translation>
    </message>
    <message>
      <source>an operation has no "type"</source>
      <translation>某个操作缺少 "type"</translation>
    </message>
    <message>
      <source>bends too tightly for the profile</source>
      <translation>对此截面而言弯曲过急</translation>
    </message>
    <message>
      <source>both sides</source>
      <translation>两侧</translation>
    </message>
    <message>
      <source>cannot write in this folder</source>
      <translation>无法写入此文件夹</translation>
    </message>
    <message>
      <source>choose a format that holds meshes, such as .glb</source>
      <translation>请选择可保存网格的格式，例如 .glb</translation>
    </message>
    <message>
      <source>choose a material to paint with</source>
      <translation>请选择用于涂刷的材质</translation>
    </message>
    <message>
      <source>choose a material to paint with in the Materials panel, or Alt+click a face</source>
      <translation>请在材质面板中选择材质，或按住 Alt 单击一个面</translation>
    </message>
    <message>
      <source>column %1</source>
      <translation>第 %1 列</translation>
    </message>
    <message>
      <source>creases left out, as they are no edges of the cage: %1</source>
      <translation>因不是控制笼的边而忽略的折痕：%1</translation>
    </message>
    <message>
      <source>crosses or touches itself</source>
      <translation>自相交或自接触</translation>
    </message>
    <message>
      <source>crosses the axis</source>
      <translation>穿过了旋转轴</translation>
    </message>
    <message>
      <source>cut away</source>
      <translation>将切除</translation>
    </message>
    <message>
      <source>difference is A less B</source>
      <translation>difference 即 A 减去 B</translation>
    </message>
    <message>
      <source>drop a material on a face that is not locked</source>
      <translation>请将材质拖放到未锁定的面上</translation>
    </message>
    <message>
      <source>expected %1, but found %2</source>
      <translation>应为%1，但遇到 %2</translation>
    </message>
    <message>
      <source>expected %1, but the file ends</source>
      <translation>应为%1，但文件已结束</translation>
    </message>
    <message>
      <source>expected %1, but the text ends; it may have been cut short</source>
      <translation>应为%1，但文本已结束，可能已被截断</translation>
    </message>
    <message>
      <source>expected %1, found %2</source>
      <translation>应为%1，但遇到 %2</translation>
    </message>
    <message>
      <source>face %1 names vertex %2, both counted from 0, but there are %3 vertices</source>
      <translation>面 %1 引用了顶点 %2（均从 0 计），但只有 %3 个顶点</translation>
    </message>
    <message>
      <source>face %1, counted from 0, has %2 for a count or a vertex</source>
      <translation>面 %1（从 0 计）的数量或顶点为 %2</translation>
    </message>
    <message>
      <source>faces moved by under 0.1 mm to close hairline gaps: %1</source>
      <translation>为闭合细缝而移动不足 0.1 mm 的面：%1</translation>
    </message>
    <message>
      <source>faces turned: %1</source>
      <translation>已翻转的面：%1</translation>
    </message>
    <message>
      <source>first select a face of the cage with the vertex tool</source>
      <translation>请先用顶点工具选择控制笼的一个面</translation>
    </message>
    <message>
      <source>gives more faces than the limit of 100,000 a shape</source>
      <translation>产生的面数超过每个形状 100,000 的上限</translation>
    </message>
    <message>
      <source>gives more faces than the limit of 4,096 a brush</source>
      <translation>产生的面数超过每个笔刷 4,096 的上限</translation>
    </message>
    <message>
      <source>glTF</source>
      <translation>glTF</translation>
    </message>
    <message>
      <source>glTF and FBX</source>
      <translation>glTF 和 FBX</translation>
    </message>
    <message>
      <source>grouping would change the result: a node between these in the list cuts or fills them, so select it too</source>
      <translation>编组会改变结果：列表中位于它们之间的节点会切割或填充它们，请一并选中</translation>
    </message>
    <message>
      <source>has an arc of more than 359 degrees</source>
      <translation>含有超过 359 度的圆弧</translation>
    </message>
    <message>
      <source>has more points than the limit of 2,048</source>
      <translation>点数超过上限 2,048</translation>
    </message>
    <message>
      <source>has the wrong type</source>
      <translation>类型错误</translation>
    </message>
    <message>
      <source>holes filled: %1</source>
      <translation>已填补的孔洞：%1</translation>
    </message>
    <message>
      <source>intersect</source>
      <translation>相交</translation>
    </message>
    <message>
      <source>is no parameter of this shape</source>
      <translation>不是此形状的参数</translation>
    </message>
    <message>
      <source>it cannot be a solid, so it has no inside to fill</source>
      <translation>它无法成为实体，因此没有可填充的内部</translation>
    </message>
    <message>
      <source>it cannot be put inside itself</source>
      <translation>不能放入其自身之中</translation>
    </message>
    <message>
      <source>it cannot be read: %1</source>
      <translation>无法读取：%1</translation>
    </message>
    <message>
      <source>it cannot be written: %1</source>
      <translation>无法写入：%1</translation>
    </message>
    <message>
      <source>it cannot be written: %1 is not a plain file</source>
      <translation>无法写入：%1 不是普通文件</translation>
    </message>
    <message>
      <source>it encloses no volume</source>
      <translation>未围成任何体积</translation>
    </message>
    <message>
      <source>it has no faces</source>
      <translation>没有面</translation>
    </message>
    <message>
      <source>it is an open sheet, with no inside</source>
      <translation>是没有内部的开放薄片</translation>
    </message>
    <message>
      <source>it is damaged, or of another format: %1</source>
      <translation>已损坏或为其他格式：%1</translation>
    </message>
    <message>
      <source>it is made for the interface %1, and this version of Mortise has %2</source>
      <translation>它针对接口 %1 构建，而此版本的 Mortise 使用 %2</translation>
    </message>
    <message>
      <source>it is no image that can be read: %1</source>
      <translation>不是可读取的图像：%1</translation>
    </message>
    <message>
      <source>it is not a plain file</source>
      <translation>不是普通文件</translation>
    </message>
    <message>
      <source>it is not a plugin</source>
      <translation>它不是插件</translation>
    </message>
    <message>
      <source>it is too large for memory: at %1 × %2 × %3 voxels, its surface passes the limit of %4 triangles or %5 chunks. Make "voxel" larger or "size" smaller</source>
      <translation>内存不足：在 %1 × %2 × %3 个体素下，其表面超过 %4 个三角形或 %5 个区块的上限。请增大 "voxel" 或减小 "size"</translation>
    </message>
    <message>
      <source>it is too large for memory: it passes the limit of %1 voxels a side. Make "voxel" larger or "size" smaller</source>
      <translation>内存不足：超过每边 %1 个体素的上限。请增大 "voxel" 或减小 "size"</translation>
    </message>
    <message>
      <source>it may have "file", or "vertices" and "faces", but not both</source>
      <translation>只能有 "file"，或 "vertices" 和 "faces"，不能兼有</translation>
    </message>
    <message>
      <source>it needs "file", or "vertices" and "faces"</source>
      <translation>需要 "file"，或 "vertices" 和 "faces"</translation>
    </message>
    <message>
      <source>it needs a name, and either pieces or copies</source>
      <translation>需要名称，以及凸块或副本二者之一</translation>
    </message>
    <message>
      <source>it needs an extension, and a way to read or write</source>
      <translation>需要扩展名以及读取或写入的方法</translation>
    </message>
    <message>
      <source>it passes the limit of %1 GB a file</source>
      <translation>超过每个文件 %1 GB 的上限</translation>
    </message>
    <message>
      <source>it passes the limit of %1 entries a WAD</source>
      <translation>超过每个 WAD %1 个条目的上限</translation>
    </message>
    <message>
      <source>it passes the limit of %1 materials a volume</source>
      <translation>超过每个体积 %1 种材质的上限</translation>
    </message>
    <message>
      <source>it passes the limit of %1 points a hull</source>
      <translation>超过每个凸包 %1 个点的上限</translation>
    </message>
    <message>
      <source>it passes the limit of %1 texels an image</source>
      <translation>超过每张图像 %1 个纹素的上限</translation>
    </message>
    <message>
      <source>it passes the limit of %1 triangles a mesh</source>
      <translation>超过每个网格 %1 个三角形的上限</translation>
    </message>
    <message>
      <source>its cage has no proper face, or over 65,535 edges at a face or a vertex</source>
      <translation>其控制笼没有有效的面，或某个面或顶点的边数超过 65,535</translation>
    </message>
    <message>
      <source>its companion %1 cannot be written: %2</source>
      <translation>无法写入其附属文件 %1：%2</translation>
    </message>
    <message>
      <source>its folder does not exist</source>
      <translation>其文件夹不存在</translation>
    </message>
    <message>
      <source>its header claims more than the file holds: it ends too soon, after %1 bytes</source>
      <translation>文件头声明的内容多于文件实际内容：文件在 %1 字节后过早结束</translation>
    </message>
    <message>
      <source>its name is taken</source>
      <translation>其名称已被占用</translation>
    </message>
    <message>
      <source>leaves no hole</source>
      <translation>未留下孔洞</translation>
    </message>
    <message>
      <source>level %1</source>
      <translation>级别 %1</translation>
    </message>
    <message>
      <source>line %1</source>
      <translation>第 %1 行</translation>
    </message>
    <message>
      <source>line %1, column %2</source>
      <translation>第 %1 行第 %2 列</translation>
    </message>
    <message>
      <source>made a copy with no size</source>
      <translation>生成了没有大小的副本</translation>
    </message>
    <message>
      <source>made a face with no plane</source>
      <translation>生成了没有平面的面</translation>
    </message>
    <message>
      <source>material %1: "color" holds a number that is not finite</source>
      <translation>材质 %1："color" 含有非有限数</translation>
    </message>
    <message>
      <source>material %1: "textureScale" must be above 0</source>
      <translation>材质 %1："textureScale" 必须大于 0</translation>
    </message>
    <message>
      <source>material %1: %2 must be from 0 to 1</source>
      <translation>材质 %1：%2 必须介于 0 和 1 之间</translation>
    </message>
    <message>
      <source>meshes, curved surfaces and what meshes cut have no convex pieces, and get a collider of triangles</source>
      <translation>网格、曲面以及被网格切割的部分没有凸块，将使用三角形碰撞体</translation>
    </message>
    <message>
      <source>must be 0, or at least 0.001</source>
      <translation>必须为 0 或至少 0.001</translation>
    </message>
    <message>
      <source>must be a multiple of 4 for so flat a tube</source>
      <translation>对如此扁的圆管必须是 4 的倍数</translation>
    </message>
    <message>
      <source>must give each step between 0.01 and 180 degrees</source>
      <translation>必须使每级台阶介于 0.01 到 180 度之间</translation>
    </message>
    <message>
      <source>near vertices welded: %1</source>
      <translation>已焊接的邻近顶点：%1</translation>
    </message>
    <message>
      <source>needs three corners that are not in line</source>
      <translation>需要三个不共线的角点</translation>
    </message>
    <message>
      <source>needs two points, or three if it is closed</source>
      <translation>需要两个点，闭合时需要三个</translation>
    </message>
    <message>
      <source>neither the top list nor a prefab can be given a parent</source>
      <translation>顶层列表和预制件都不能指定父节点</translation>
    </message>
    <message>
      <source>no brush is selected</source>
      <translation>未选择笔刷</translation>
    </message>
    <message>
      <source>no brush or mesh is selected</source>
      <translation>未选择笔刷或网格</translation>
    </message>
    <message>
      <source>no generated shape or array is selected</source>
      <translation>未选择生成的形状或阵列</translation>
    </message>
    <message>
      <source>no group is selected</source>
      <translation>未选择组</translation>
    </message>
    <message>
      <source>no instance of a prefab is selected</source>
      <translation>未选择预制件的实例</translation>
    </message>
    <message>
      <source>no model is selected</source>
      <translation>未选择模型</translation>
    </message>
    <message>
      <source>no node has the id %1</source>
      <translation>没有 ID 为 %1 的节点</translation>
    </message>
    <message>
      <source>no node outside a prefab has the id or the name %1</source>
      <translation>预制件之外没有 ID 或名称为 %1 的节点</translation>
    </message>
    <message>
      <source>no prefab is being edited</source>
      <translation>当前没有正在编辑的预制件</translation>
    </message>
    <message>
      <source>no selected edge can be sharper</source>
      <translation>所选的边都无法更锐利</translation>
    </message>
    <message>
      <source>no selected edge is a crease</source>
      <translation>所选的边都不是折痕</translation>
    </message>
    <message>
      <source>no solid brush is selected</source>
      <translation>未选择实心笔刷</translation>
    </message>
    <message>
      <source>no subdivision surface is selected</source>
      <translation>未选择细分曲面</translation>
    </message>
    <message>
      <source>no texture was found for %1 of %2 materials: %3</source>
      <translation>%2 种材质中有 %1 种未找到纹理：%3</translation>
    </message>
    <message>
      <source>no texture was found for material %1</source>
      <translation>未找到材质 %1 的纹理</translation>
    </message>
    <message>
      <source>node</source>
      <translation>节点</translation>
    </message>
    <message>
      <source>node %1 has more than one parent</source>
      <translation>节点 %1 有多个父节点</translation>
    </message>
    <message>
      <source>nodes of the unknown type %1 are kept, but are no part of the result</source>
      <translation>未知类型 %1 的节点会保留，但不参与结果</translation>
    </message>
    <message>
      <source>nothing is selected</source>
      <translation>未选择任何内容</translation>
    </message>
    <message>
      <source>nothing more</source>
      <translation>结束</translation>
    </message>
    <message>
      <source>one of + - * / ^ is needed, but %1</source>
      <translation>需要 + - * / ^ 之一，但%1</translation>
    </message>
    <message>
      <source>only brushes with the same operation can be merged</source>
      <translation>只能合并操作相同的笔刷</translation>
    </message>
    <message>
      <source>only groups and models hold children</source>
      <translation>只有组和模型才能包含子节点</translation>
    </message>
    <message>
      <source>operation %1 (%2)</source>
      <translation>操作 %1（%2）</translation>
    </message>
    <message>
      <source>passes the limit on coordinates</source>
      <translation>超出坐标上限</translation>
    </message>
    <message>
      <source>puts every copy in one place</source>
      <translation>使所有副本位于同一位置</translation>
    </message>
    <message>
      <source>reading was cancelled</source>
      <translation>读取已取消</translation>
    </message>
    <message>
      <source>select a brush first</source>
      <translation>请先选择一个笔刷</translation>
    </message>
    <message>
      <source>select a brush or a face first</source>
      <translation>请先选择一个笔刷或面</translation>
    </message>
    <message>
      <source>select a face or a brush that shows in the result</source>
      <translation>请选择在结果中可见的面或笔刷</translation>
    </message>
    <message>
      <source>select at least two brushes</source>
      <translation>请至少选择两个笔刷</translation>
    </message>
    <message>
      <source>select both ends of an edge</source>
      <translation>请选择一条边的两端</translation>
    </message>
    <message>
      <source>select what is to stay in view first</source>
      <translation>请先选择要保持可见的内容</translation>
    </message>
    <message>
      <source>standard output cannot be written to</source>
      <translation>无法写入标准输出</translation>
    </message>
    <message>
      <source>start on the ground or on a surface</source>
      <translation>请从地面或某个表面开始</translation>
    </message>
    <message>
      <source>subtract</source>
      <translation>减去</translation>
    </message>
    <message>
      <source>text in double quotes</source>
      <translation>用双引号括起的文本</translation>
    </message>
    <message>
      <source>text in quotes</source>
      <translation>用引号括起的文本</translation>
    </message>
    <message>
      <source>text lacks its closing quote</source>
      <translation>文本缺少右引号</translation>
    </message>
    <message>
      <source>text lacks its closing quote; the file may have been cut short</source>
      <translation>文本缺少右引号；文件可能已被截断</translation>
    </message>
    <message>
      <source>that would leave no size</source>
      <translation>这会使尺寸变为零</translation>
    </message>
    <message>
      <source>that would pass the limit of %1 m from the origin</source>
      <translation>这将超出距原点 %1 m 的上限</translation>
    </message>
    <message>
      <source>the automata pass the limit of %1 generations in all; a "smooth" among "children" counts as 4</source>
      <translation>自动机总代数超过上限 %1；"children" 中的一个 "smooth" 计为 4</translation>
    </message>
    <message>
      <source>the back</source>
      <translation>后侧</translation>
    </message>
    <message>
      <source>the cell size must be 1 m or more</source>
      <translation>单元大小不得小于 1 m</translation>
    </message>
    <message>
      <source>the expression ends</source>
      <translation>表达式已结束</translation>
    </message>
    <message>
      <source>the expression is too long or too deeply nested</source>
      <translation>表达式过长或嵌套过深</translation>
    </message>
    <message>
      <source>the file ends before its directory does</source>
      <translation>文件在其目录结束前就已终止</translation>
    </message>
    <message>
      <source>the file ends inside quotes; it may have been cut short</source>
      <translation>文件在引号内结束，可能已被截断</translation>
    </message>
    <message>
      <source>the file ends too soon</source>
      <translation>文件过早结束</translation>
    </message>
    <message>
      <source>the file ends too soon, after %1 bytes</source>
      <translation>文件在 %1 字节后过早结束</translation>
    </message>
    <message>
      <source>the file ends within a face</source>
      <translation>文件在某个面的中间结束</translation>
    </message>
    <message>
      <source>the file has no faces</source>
      <translation>文件中没有面</translation>
    </message>
    <message>
      <source>the file has not been read</source>
      <translation>文件尚未读取</translation>
    </message>
    <message>
      <source>the file holds no entity and no brush</source>
      <translation>文件中既没有游戏实体也没有笔刷</translation>
    </message>
    <message>
      <source>the file is empty</source>
      <translation>文件为空</translation>
    </message>
    <message>
      <source>the file needs a name</source>
      <translation>文件需要名称</translation>
    </message>
    <message>
      <source>the front</source>
      <translation>前侧</translation>
    </message>
    <message>
      <source>the generators make more faces than the limit of %1</source>
      <translation>生成器产生的面数超过上限 %1</translation>
    </message>
    <message>
      <source>the glTF data could not be put together</source>
      <translation>无法组装 glTF 数据</translation>
    </message>
    <message>
      <source>the ground there is too high or too deep for a level</source>
      <translation>该处地面过高或过深，无法用作关卡</translation>
    </message>
    <message>
      <source>the id %1 is taken</source>
      <translation>ID %1 已被占用</translation>
    </message>
    <message>
      <source>the id %1 is used twice</source>
      <translation>ID %1 使用了两次</translation>
    </message>
    <message>
      <source>the image of the material %1 is inside the file, and is not used</source>
      <translation>材质 %1 的图像内嵌于文件中，未被使用</translation>
    </message>
    <message>
      <source>the index %1 is past the end of the list, which is %2</source>
      <translation>索引 %1 超出了列表末尾（%2）</translation>
    </message>
    <message>
      <source>the level passes glTF's limit of 4 GB</source>
      <translation>关卡超过 glTF 的 4 GB 上限</translation>
    </message>
    <message>
      <source>the lightmap size must be from %1 to %2</source>
      <translation>光照贴图大小必须介于 %1 和 %2 之间</translation>
    </message>
    <message>
      <source>the material library %1 is missing</source>
      <translation>缺少材质库 %1</translation>
    </message>
    <message>
      <source>the merged brush would have too many faces</source>
      <translation>合并后的笔刷面数将过多</translation>
    </message>
    <message>
      <source>the name of its parameter %1 is taken</source>
      <translation>其参数名 %1 已被占用</translation>
    </message>
    <message>
      <source>the nesting is deeper than the limit of %1</source>
      <translation>嵌套深度超过上限 %1</translation>
    </message>
    <message>
      <source>the node is no longer in the scene</source>
      <translation>该节点已不在场景中</translation>
    </message>
    <message>
      <source>the octaves must be a whole number from 1 to %1</source>
      <translation>倍频数必须是 1 到 %1 的整数</translation>
    </message>
    <message>
      <source>the operation of the unknown type %1 is kept, but does nothing</source>
      <translation>未知类型 %1 的操作会保留，但不起作用</translation>
    </message>
    <message>
      <source>the plane cuts no selected brush</source>
      <translation>该平面未切到任何所选笔刷</translation>
    </message>
    <message>
      <source>the plugin</source>
      <translation>该插件</translation>
    </message>
    <message>
      <source>the prefab %1 contains itself: %2</source>
      <translation>预制件 %1 包含其自身：%2</translation>
    </message>
    <message>
      <source>the prefab %1 is in use</source>
      <translation>预制件 %1 正在使用中</translation>
    </message>
    <message>
      <source>the scale must be from 0.000001 to 1000000</source>
      <translation>缩放必须介于 0.000001 和 1000000 之间</translation>
    </message>
    <message>
      <source>the scene has version %1, and needs a newer Mortise</source>
      <translation>场景版本为 %1，需要更新的 Mortise</translation>
    </message>
    <message>
      <source>the selection is locked</source>
      <translation>所选内容已锁定</translation>
    </message>
    <message>
      <source>the texture %1 cannot be read, and is left out</source>
      <translation>无法读取纹理 %1，已忽略</translation>
    </message>
    <message>
      <source>the texture %1 of material %2 is missing</source>
      <translation>缺少材质 %2 的纹理 %1</translation>
    </message>
    <message>
      <source>the texture folder %1 does not exist</source>
      <translation>纹理文件夹 %1 不存在</translation>
    </message>
    <message>
      <source>the top list cannot be removed</source>
      <translation>不能移除顶层列表</translation>
    </message>
    <message>
      <source>the top list has no values, and a prefab has only "passThrough"</source>
      <translation>顶层列表没有属性值，预制件只有 "passThrough"</translation>
    </message>
    <message>
      <source>the vertices do not have the properties x, y and z</source>
      <translation>顶点缺少 x、y、z 属性</translation>
    </message>
    <message>
      <source>the viewer is at the point that it looks at</source>
      <translation>观察者正位于其注视点上</translation>
    </message>
    <message>
      <source>there are more brushes than the limit of %1, with instances expanded</source>
      <translation>展开实例后笔刷数超过上限 %1</translation>
    </message>
    <message>
      <source>there are more faces than the limit of %1, with instances expanded</source>
      <translation>展开实例后面数超过上限 %1</translation>
    </message>
    <message>
      <source>there are more nodes than the limit of %1, with instances expanded</source>
      <translation>展开实例后节点数超过上限 %1</translation>
    </message>
    <message>
      <source>there are more planets than the limit of %1, with instances expanded</source>
      <translation>展开实例后行星数超过上限 %1</translation>
    </message>
    <message>
      <source>there are more properties and options than the limit of %1, with those of bases</source>
      <translation>连同基类在内，属性和选项数超过上限 %1</translation>
    </message>
    <message>
      <source>there are more volumes than the limit of %1, with instances expanded</source>
      <translation>展开实例后体积数超过上限 %1</translation>
    </message>
    <message>
      <source>there are no nodes to add</source>
      <translation>没有可添加的节点</translation>
    </message>
    <message>
      <source>there is %1</source>
      <translation>遇到 %1</translation>
    </message>
    <message>
      <source>there is a prefab %1 already</source>
      <translation>预制件 %1 已存在</translation>
    </message>
    <message>
      <source>there is no base class %1</source>
      <translation>没有基类 %1</translation>
    </message>
    <message>
      <source>there is no material %1</source>
      <translation>没有材质 %1</translation>
    </message>
    <message>
      <source>there is no planet</source>
      <translation>没有行星</translation>
    </message>
    <message>
      <source>there is no prefab %1</source>
      <translation>没有预制件 %1</translation>
    </message>
    <message>
      <source>there is no such file to watch</source>
      <translation>要监视的文件不存在</translation>
    </message>
    <message>
      <source>there is no version %1 of the scene file</source>
      <translation>场景文件没有版本 %1</translation>
    </message>
    <message>
      <source>there is not enough memory</source>
      <translation>内存不足</translation>
    </message>
    <message>
      <source>there is nothing to redo</source>
      <translation>没有可重做的操作</translation>
    </message>
    <message>
      <source>there is nothing to repeat</source>
      <translation>没有可重复的操作</translation>
    </message>
    <message>
      <source>there is nothing to undo</source>
      <translation>没有可撤销的操作</translation>
    </message>
    <message>
      <source>this face follows the shape's parameters; use its handles, or convert it to brushes</source>
      <translation>此面由形状的参数决定；请使用其控制柄，或将其转换为笔刷</translation>
    </message>
    <message>
      <source>this is no WAD2 or WAD3 file</source>
      <translation>这不是 WAD2 或 WAD3 文件</translation>
    </message>
    <message>
      <source>this is not a Mortise scene: "mortise": %1 is missing</source>
      <translation>这不是 Mortise 场景：缺少 "mortise": %1</translation>
    </message>
    <message>
      <source>this is not a PLY file: it does not start with "ply"</source>
      <translation>这不是 PLY 文件：它不以 "ply" 开头</translation>
    </message>
    <message>
      <source>this kind of file cannot be read as a mesh; these can: %1</source>
      <translation>无法将此类文件作为网格读取；可读取的有：%1</translation>
    </message>
    <message>
      <source>this kind of file cannot be read; these can: %1</source>
      <translation>无法读取此类文件；可读取的有：%1</translation>
    </message>
    <message>
      <source>this kind of file cannot be written; these can: %1</source>
      <translation>无法写入此类文件；可写入的有：%1</translation>
    </message>
    <message>
      <source>true or false</source>
      <translation>true 或 false</translation>
    </message>
    <message>
      <source>turns back on itself</source>
      <translation>发生了折返</translation>
    </message>
    <message>
      <source>ungrouping %1 would change the result, since its parts would act on other nodes</source>
      <translation>取消编组 %1 会改变结果，因为其各部分将作用于其他节点</translation>
    </message>
    <message>
      <source>vertex %1, counted from 0, is out of range: %2</source>
      <translation>顶点 %1（从 0 计）超出范围：%2</translation>
    </message>
    <message>
      <source>warning: %1</source>
      <translation>警告：%1</translation>
    </message>
    <message>
      <source>wrote %1; waiting for changes</source>
      <translation>已写入 %1；正在等待更改</translation>
    </message>
    <message>
      <source>x y z pi + - * / ^
min max abs sqrt sin cos length clamp mix smoothstep
noise(x, y, z)  fbm(x, y, z, octaves)  ridged(x, y, z, octaves)</source>
      <translation>x y z pi + - * / ^
min max abs sqrt sin cos length clamp mix smoothstep
noise(x, y, z)  fbm(x, y, z, octaves)  ridged(x, y, z, octaves)</translation>
    </message>
    <message>
      <source>“%1” is not a number.</source>
      <translation>“%1”不是数字。</translation>
    </message>
    <message>
      <source>“%1” is not a whole number.</source>
      <translation>“%1”不是整数。</translation>
    </message>
    <message>
      <source>“%1” now has no key.</source>
      <translation>“%1”现在没有按键。</translation>
    </message>
    <message>
      <source>“%1” was changed by another program or window.</source>
      <translation>“%1”已被其他程序或窗口更改。</translation>
    </message>
  </context>
</TS>
